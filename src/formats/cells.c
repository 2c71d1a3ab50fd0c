#include "formats/cells.h"

#include <string.h>

static void cell_clear(void *cell)
{
    g_free(((SheetCell *)cell)->text);
}

/* Past the closing quote, or NULL if there is none. */
static const char *read_quoted(GString *cell, const char *p)
{
    for (p++; *p; p++) {
        if (*p == '"' && *++p != '"')
            return p;
        g_string_append_c(cell, *p);
    }
    return NULL;
}

static char *trimmed(GString *cell)
{
    g_string_replace(cell, "\u00A0", " ", 0);
    const char *text = g_strstrip(cell->str);
    return g_strdup(text + (*text == '\''));
}

GArray *cells_read_row(const char *text, int *position, char separator, int most)
{
    g_assert(*position >= 0);
    g_assert(separator != '\0' && separator != '\n');
    const char ends[] = {separator, '\n', '\0'};
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(SheetCell));
    g_autoptr(GString) content = g_string_new(NULL);
    g_array_set_clear_func(cells, cell_clear);
    guint n_filled = 0;
    for (const char *p = text + *position; (int)cells->len <= most; p++) {
        const char *start = p + strspn(p, " ");
        g_string_truncate(content, 0);
        p = *start == '"' ? read_quoted(content, start) : start;
        if (!p)
            return NULL;
        g_string_append_len(content, p, (gssize)strcspn(p, ends));
        p += strcspn(p, ends);
        const SheetCell cell = {trimmed(content), {(int)(start - text), (int)(p - text)}};
        g_array_append_val(cells, cell);
        n_filled = *cell.text ? cells->len : n_filled;
        if (*p != separator) {
            *position = (int)(p - text) + (*p == '\n');
            return g_array_set_size(g_steal_pointer(&cells), n_filled);
        }
    }
    return NULL;
}

void cells_append_text(GString *out, const char *text, char separator)
{
    const char *start = text + strspn(text, " \t\r\n");
    const bool looks_like_formula = *start && strchr("=+-@", *start) && start[1];
    const bool needs_quotes = strchr(text, separator) || strpbrk(text, "\"\n\r;\t");
    g_autoptr(GString) cell = g_string_new(text);
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(out, needs_quotes ? "\"%s%s\"" : "%s%s",
                           looks_like_formula || *text == '\'' ? "'" : "", cell->str);
}
