#include "language/patch.h"

#include <string.h>

typedef struct {
    Span span;
    GString *text;
    bool is_entry;
} Replacement;

struct Patch {
    const char *text;
    GArray *replacements;
};

Patch *patch_new(const char *text)
{
    Patch *patch = g_new(Patch, 1);
    *patch = (Patch){text, g_array_new(FALSE, FALSE, sizeof(Replacement))};
    return patch;
}

void patch_free(Patch *patch)
{
    for (guint k = 0; k < patch->replacements->len; k++)
        g_string_free(g_array_index(patch->replacements, Replacement, k).text, TRUE);
    g_array_unref(patch->replacements);
    g_free(patch);
}

GString *patch_replace(Patch *patch, Span span)
{
    g_assert(span.start >= 0 && span.start <= span.end);
    const Replacement replacement = {span, g_string_new(NULL), false};
    g_array_append_val(patch->replacements, replacement);
    return replacement.text;
}

GString *patch_insert(Patch *patch, int position)
{
    return patch_replace(patch, (Span){position, position});
}

GString *patch_replace_entry(Patch *patch, Span span)
{
    GString *text = patch_replace(patch, span);
    g_array_index(patch->replacements, Replacement, patch->replacements->len - 1).is_entry = true;
    return text;
}

static int compare_replacements(const void *a, const void *b)
{
    return ((const Replacement *)a)->span.start - ((const Replacement *)b)->span.start;
}

/* Keeps apart what would fuse into one token: 4,2x into a decimal, \le x into a command. */
static void append_apart(GString *out, const char *text, gssize length)
{
    if (out->len > 0 && length != 0) {
        const char last = out->str[out->len - 1];
        if ((last == ',' && g_ascii_isdigit(*text)) ||
            (g_ascii_isalpha(last) && g_ascii_isalnum(*text)))
            g_string_append_c(out, ' ');
    }
    g_string_append_len(out, text, length);
}

char *patch_apply(Patch *patch)
{
    g_array_sort(patch->replacements, compare_replacements);
    GString *out = g_string_new(NULL);
    int copied = 0;
    for (guint k = 0; k < patch->replacements->len; k++) {
        const Replacement *replacement = &g_array_index(patch->replacements, Replacement, k);
        append_apart(out, patch->text + copied, replacement->span.start - copied);
        if (replacement->is_entry)
            g_string_append(out, replacement->text->str);
        else
            append_apart(out, replacement->text->str, (gssize)replacement->text->len);
        copied = replacement->span.end;
    }
    append_apart(out, patch->text + copied, -1);
    return g_string_free(out, FALSE);
}

int text_line_start(const char *text, int position)
{
    g_assert(position >= 0);
    while (position > 0 && text[position - 1] != '\n')
        position--;
    return position;
}

bool text_has_line_end(const char *text, Span span)
{
    return span.end > span.start &&
           memchr(text + span.start, '\n', (size_t)(span.end - span.start));
}

int text_line_end(const char *text, int position)
{
    g_assert(position >= 0);
    return position + (int)strcspn(text + position, "\n");
}

Span text_indent(const char *text, int position)
{
    const int start = text_line_start(text, position);
    return (Span){start, start + (int)strspn(text + start, " \t")};
}
