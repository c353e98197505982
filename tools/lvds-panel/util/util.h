/* SPDX-License-Identifier: GPL-2.0-only */
/* Memory, strings, numbers and messages. */

#ifndef LVDS_PANEL_UTIL_H
#define LVDS_PANEL_UTIL_H

#include <linux/kernel.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum status {
	STATUS_FINE,
	STATUS_FINDING,
	STATUS_BAD_INPUT,
};

#define abs_diff(a, b) (max(a, b) - min(a, b))

/* arena.c; the tool runs for a moment, so what these return lasts until it ends */
void *arena_alloc(size_t size);
__printf(1, 0) char *arena_vprintf(const char *format, va_list args);
__printf(1, 2) char *arena_printf(const char *format, ...);

/* strbuf.c; a string that grows in linear time, and starts as all zero */
struct strbuf {
	char *text;
	size_t length, room;
};

__printf(2, 3) void strbuf_printf(struct strbuf *buffer, const char *format, ...);
/* Puts @separator before every item but the first. */
void strbuf_join(struct strbuf *buffer, const char *separator, const char *item);
const char *strbuf_text(const struct strbuf *buffer);

/* quote.c; one function for each destination of text from a tree, an argument or a file name */
const char *quote_terminal(const char *text);
const char *quote_shell(const char *text);
const char *quote_json(const char *text);
const char *quote_dts_comment(const char *text);

/* error.c */

/**
 * struct error - Why a function failed
 * @id: A short, stable name for the kind of error, such as "input-empty".
 * @message: One short line that names the bad value.
 * @advice: What the user can do about it, or NULL. It may have several lines.
 *
 * Only cmd/ and main.c print or exit. A function in a lower layer that can fail takes a pointer
 * to this structure as its last argument, fills it in, and returns false or NULL.
 */
struct error {
	const char *id;
	const char *message;
	const char *advice;
};

/* These three always return false, so that a function can end in "return error_set(...)". */
__printf(3, 4) bool error_set(struct error *error, const char *id, const char *format, ...);
/* Like error_set(), and appends the text for errno to the message. */
__printf(3, 4) bool error_set_errno(struct error *error, const char *id, const char *format, ...);
/* Adds the advice to an error that has been set. */
__printf(2, 3) bool error_advise(struct error *error, const char *format, ...);

/* message.c; each prints one line, quoted for the terminal */
__printf(2, 3) void print_line(FILE *stream, const char *format, ...);
__printf(1, 2) void print_error(const char *format, ...);
__noreturn __printf(1, 2) void bad_input(const char *format, ...);
__noreturn __printf(1, 2) void bad_input_errno(const char *format, ...);
/* Prints @error on standard error, and exits with STATUS_BAD_INPUT. */
__noreturn void exit_with_error(const struct error *error);
/* Does the same for an error that the command itself has found. @advice may be NULL. */
__noreturn __printf(3, 4) void fail(const char *id, const char *advice, const char *format, ...);

/* numbers.c; these exit on bad input */
bool is_rate_unit(const char *text);
u32 parse_clock(const char *text);
u32 parse_thousandths(const char *option, const char *text, const char *unit);

/* text.c */
const char *format_mhz(u64 hz);
const char *format_count(unsigned int count, const char *noun);
/* A node's name has dashes where its label has underscores. */
const char *label_to_name(const char *label);
const char *join_words(char *const *words);
/* Whether @text matches one of the space-separated shell patterns, in any letter case */
bool glob_matches(const char *text, const char *patterns);
unsigned int edit_distance(const char *a, const char *b);

#endif
