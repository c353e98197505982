// SPDX-License-Identifier: GPL-2.0-only
/* Print the overlay or the .dtsi file, the wiring and the next steps, or the reasons to refuse. */

#include <sys/stat.h>

#include "overlay.h"

#define MAKE_AGAIN \
	"It fits this build of the tree only, so make it again after each kernel upgrade."
#define MAX_HEADERS 16
#define HOW_TO_AVOID "If that matters, 'lvds-panel check' on the result shows how to avoid it."
/* The tag stands apart from its value, so that no licence scanner applies it to this file. */
#define LICENCE_TAG "SPDX-License-Identifier"

struct header_list {
	const char *names[MAX_HEADERS];
	size_t count;
};

/* Returns the name of the input for a command that the user is advised to run. */
static const char *blob_name(const struct overlay_request *request)
{
	struct stat info;

	if (!strcmp(request->path, DT_RUNNING))
		return "/sys/firmware/fdt";
	if (!strcmp(request->path, "-") || stat(request->path, &info) || !S_ISREG(info.st_mode))
		return "board.dtb";

	return quote_terminal(quote_shell(request->path));
}

const char *overlay_fdtput_example(const struct overlay_request *request, const char *flags,
				   const struct dt_node *node, const char *arguments)
{
	const char *copy = unused_file_name("edited", ".dtb");

	return arena_printf("cp %s %s\nfdtput %s %s %s %s", blob_name(request), copy, flags, copy,
			    quote_shell(dt_path(node)), arguments);
}

/* The edits of a diagnostic are for the board's source, which only a user of --dtsi has. */
static struct diag without_source(const struct overlay *overlay, const struct diag *diag)
{
	struct diag shown = *diag;

	if (!diag->edits || overlay->request->args->dtsi)
		return shown;

	shown.edits = NULL;
	shown.example = NULL;
	shown.advice = NULL;
	if (diag->severity == DIAG_NOTE)
		shown.advice = HOW_TO_AVOID;

	return shown;
}

/* A pin that is taken can give several findings, which all have the same fix. */
static bool repeats_earlier(const struct diag_list *list, const struct diag *diag)
{
	for (const struct diag *earlier = list->first; earlier != diag; earlier = earlier->next)
		if (earlier->node == diag->node && !strcmp(earlier->id, diag->id) &&
		    earlier->advice && diag->advice && !strcmp(earlier->advice, diag->advice))
			return true;

	return false;
}

void overlay_print_refusal(const struct overlay_result *result)
{
	const char *first_id = NULL;

	diag_for_each(&result->diags, diag) {
		struct diag shown = without_source(result->overlay, diag);

		if (diag->severity == DIAG_NOTE || repeats_earlier(&result->diags, diag))
			continue;
		if (!first_id)
			first_id = diag->id;

		diag_print_error(&shown);
	}

	/* --ignore applies to the findings about the edited tree, and to no earlier refusal. */
	if (result->board)
		print_line(stderr,
			   "Nothing was written. If the tree is wrong about your board, add --ignore=%s.",
			   first_id);
}

static void add_header(struct value_item *item, void *context)
{
	struct header_list *headers = context;

	if (!item->macro || !item->header || headers->count == MAX_HEADERS)
		return;

	for (size_t i = 0; i < headers->count; i++)
		if (!strcmp(headers->names[i], item->header))
			return;

	headers->names[headers->count++] = item->header;
}

static int compare_names(const void *a, const void *b)
{
	return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static const char *title(const struct overlay *overlay)
{
	const char *model = dt_string(overlay->request->board->tree->nodes, "model");

	return arena_printf("The %s panel on the %s of %s.", overlay->output->desc->model,
			    overlay->output->type->name, model ? model : "this board");
}

static void print_dtsi(const struct overlay_result *result)
{
	const char *usage = "Include this file at the end of the board's .dts file.";
	struct header_list headers = {};

	edits_visit_items(result->edits, add_header, &headers);
	qsort(headers.names, headers.count, sizeof(*headers.names), compare_names);

	printf("// %s: (GPL-2.0-only OR MIT)\n", LICENCE_TAG);
	puts(quote_dts_comment(arena_printf("%s %s", title(result->overlay), usage)));
	if (headers.count)
		putchar('\n');
	for (size_t i = 0; i < headers.count; i++)
		printf("#include <%s>\n", headers.names[i]);

	printf("\n%s", edits_as_dtsi(result->edits));
}

static void print_overlay(const struct overlay_result *result)
{
	struct strbuf comment = {};

	strbuf_printf(&comment, "%s Written by lvds-panel overlay.", title(result->overlay));
	if (result->fits_one_blob)
		strbuf_printf(&comment,
			      " It fits this exact blob only, because it uses paths and literal phandles for nodes that have no label. Write it again whenever the tree is rebuilt.");

	printf("%s\n\n/dts-v1/;\n/plugin/;\n\n%s", quote_dts_comment(comment.text),
	       edits_as_overlay(result->edits));
}

static void print_overlay_steps(const struct overlay_result *result)
{
	const struct overlay_request *request = result->overlay->request;
	const char *compiled = unused_file_name("panel", ".dtbo");
	const char *merged = unused_file_name("merged", ".dtb");

	fprintf(stderr,
		"Save the overlay as panel.dtso. Then compile, apply and check it:\n"
		"  dtc -@ -q -I dts -O dtb -o %s panel.dtso\n"
		"  fdtoverlay -i %s -o %s %s\n"
		"  lvds-panel check %s\n",
		compiled, blob_name(request), merged, compiled, merged);

	if (!result->fits_one_blob) {
		fprintf(stderr, "Then have the bootloader apply %s to the board's tree.\n",
			compiled);
		return;
	}

	if (strcmp(request->path, DT_RUNNING))
		fprintf(stderr, "Then boot %s in place of the board's tree.\n", merged);
	else
		fprintf(stderr,
			"Do not boot %s: it contains the bootloader's changes for one boot.\n"
			"To get a tree to boot, run this command on the board's .dtb file with --output.\n",
			merged);
	print_line(stderr, MAKE_AGAIN);
}

static void print_steps(const struct overlay_result *result)
{
	const struct arguments *args = result->overlay->request->args;

	if (args->output) {
		print_line(stderr, "Wrote %s. Boot it in place of the board's tree.", args->output);
		print_line(stderr, MAKE_AGAIN);
	}

	if (args->dtsi)
		fputs("Save the source as panel.dtsi beside the board's .dts file, and end that file with:\n"
		      "  #include \"panel.dtsi\"\n"
		      "Then build the tree again, and run 'lvds-panel check' on the new blob.\n",
		      stderr);
	else if (!args->output)
		print_overlay_steps(result);
}

void overlay_print(const struct overlay_result *result)
{
	const struct overlay *overlay = result->overlay;

	if (overlay->request->args->dtsi)
		print_dtsi(result);
	else
		print_overlay(result);
	fflush(stdout);

	fprintf(stderr, "Wire the %s:\n%s\n", overlay->output->desc->model,
		strbuf_text(&overlay->wiring));

	diag_for_each(&overlay->notes, note)
		diag_print(stderr, note);
	diag_for_each(&result->diags, note) {
		struct diag shown = without_source(overlay, note);

		diag_print(stderr, &shown);
	}
	if (overlay->notes.first || result->diags.first)
		fputc('\n', stderr);

	print_steps(result);
}
