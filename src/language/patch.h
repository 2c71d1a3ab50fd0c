/* A set of replacements in a text, given in its original positions and applied together. */
#pragma once

#include "model/problem.h"

typedef struct Patch Patch;

Patch *patch_new(const char *text);
void patch_free(Patch *patch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Patch, patch_free)

/* Returns the empty replacement, for the caller to fill. Spans must not overlap. */
GString *patch_replace(Patch *patch, Span span);
GString *patch_insert(Patch *patch, int position);
/* For an entry of a list such as (8,4), after whose commas no blank is needed. */
GString *patch_replace_entry(Patch *patch, Span span);
char *patch_apply(Patch *patch);

int text_line_start(const char *text, int position);
int text_line_end(const char *text, int position);
bool text_has_line_end(const char *text, Span span);
/* The blanks at the start of the position's line. */
Span text_indent(const char *text, int position);
