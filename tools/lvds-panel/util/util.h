/* SPDX-License-Identifier: GPL-2.0-only */
/* Helpers that know nothing of device trees or panels: memory, strings, errors and files. */

#ifndef LVDS_PANEL_UTIL_H
#define LVDS_PANEL_UTIL_H

#include <linux/kernel.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/**
 * enum status - The exit statuses of the tool
 * @STATUS_FINE: The command did what was asked.
 * @STATUS_FINDING: The input was understood, but has a mistake or allows no result.
 * @STATUS_BAD_INPUT: The command line or a file could not be used.
 */
enum status {
	STATUS_FINE,
	STATUS_FINDING,
	STATUS_BAD_INPUT,
};

#define abs_diff(a, b) (max(a, b) - min(a, b))

/* arena.c: the tool runs only for a moment, so it frees nothing until it exits. */

/* Returns zeroed memory. It never returns NULL. */
void *arena_alloc(size_t size);
/* Returns a copy of @size bytes that is followed by a zero byte, so it can end a substring. */
void *arena_copy(const void *data, size_t size);
__printf(1, 0) char *arena_vprintf(const char *format, va_list args);
__printf(1, 2) char *arena_printf(const char *format, ...);

/* strbuf.c */

/**
 * struct strbuf - A string that is built piece by piece. It starts as all zero.
 * @text: The string, or NULL if nothing has been added yet.
 * @length: The length of @text.
 * @room: The size of the memory at @text.
 */
struct strbuf {
	char *text;
	size_t length;
	size_t room;
};

/* Appends @length bytes of @text. */
void strbuf_append(struct strbuf *buffer, const char *text, size_t length);
__printf(2, 3) void strbuf_printf(struct strbuf *buffer, const char *format, ...);
/* Appends @item to a list, with @separator before it unless it is the first. */
void strbuf_join(struct strbuf *buffer, const char *separator, const char *item);
/* Returns the string, which is "" if nothing has been added. */
const char *strbuf_text(const struct strbuf *buffer);

/* unicode.c */

#define UNICODE_INVALID 0xfffd

/* Decodes one UTF-8 character and moves @text past it. Bad bytes give UNICODE_INVALID. */
u32 unicode_next(const char **text);
/* Replaces the typographic spaces and dashes of text from a PDF with those of ASCII. */
const char *plain_ascii(const char *text);

/* quote.c: text from a tree, an argument or a file name must pass through one of these. */

/* Replaces with '?' each character that could start a line or control a terminal. */
const char *quote_terminal(const char *text);
/* Returns @text as one word of a shell command. */
const char *quote_shell(const char *text);
/* Returns @text as a JSON string, or "null" if it is NULL. */
const char *quote_json(const char *text);
/* Returns @text as a comment of device-tree source, on several lines if it is long. */
const char *quote_dts_comment(const char *text);

/* wrap.c */

/*
 * Appends @text as lines that fit a terminal, each starting at column @margin. @label stands
 * in the margin of the first line, directly before the text.
 */
void strbuf_wrap(struct strbuf *buffer, int margin, const char *label, const char *text);

/* error.c */

/**
 * struct error - Why a function failed
 * @id: A short, stable name for the kind of error, such as "input-empty".
 * @message: One short line that names the bad value.
 * @reason: Sentences that explain @message, or NULL.
 * @advice: What the user can do about it, or NULL. It may have several lines. A line that starts
 *	with a space, such as a command or an item of a list, is printed as it is. The other lines
 *	are wrapped.
 *
 * Only cmd/ and main.c print or exit. A function in a lower layer that can fail takes a pointer
 * to this structure as its last argument, fills it in, and returns false or NULL.
 */
struct error {
	const char *id;
	const char *message;
	const char *reason;
	const char *advice;
};

/* These three always return false, so that a function can end in "return error_set(...)". */
__printf(3, 4) bool error_set(struct error *error, const char *id, const char *format, ...);
/* Like error_set(), and appends the text for errno to the message. */
__printf(3, 4) bool error_set_errno(struct error *error, const char *id, const char *format, ...);
/* Adds the advice to an error that has been set. */
__printf(2, 3) bool error_advise(struct error *error, const char *format, ...);

/* file.c */

/*
 * Reads @fd until its end, or until @buffer holds more than @limit bytes. Returns false, with
 * errno set, if a read fails.
 */
bool read_to_end(int fd, size_t limit, struct strbuf *buffer);
/*
 * Returns a name that no file in the current directory has, such as "board.dtb" or
 * "board-2.dtb". A command that the tool advises must write only to such names.
 */
const char *unused_file_name(const char *stem, const char *extension);

/* text.c */

/* Returns a frequency as in "74.25 MHz". */
const char *format_mhz(u64 hz);
/* Returns "1 panel" or "2 panels". */
const char *format_count(unsigned int count, const char *noun);
/* Returns the node name for a label, which has dashes in place of the underscores. */
const char *label_to_name(const char *label);
/* Joins a list that ends with NULL, with spaces between the words. */
const char *join_words(char *const *words);
/* Returns how much of @text goes on a line of @width columns. A longer word is not broken. */
int wrapped_length(const char *text, size_t width);
/* Tests whether @text matches one of the space-separated shell patterns, in any letter case. */
bool glob_matches(const char *text, const char *patterns);
/*
 * Counts the typing mistakes that turn @a into @b: a character that is added, left out, changed
 * or swapped with its neighbour. Letter case is ignored.
 */
unsigned int edit_distance(const char *a, const char *b);

#endif
