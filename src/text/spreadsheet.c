#include "text/spreadsheet.h"

#include "formats/cells.h"

#include <string.h>

static void append_cell(GString *out, const char *text)
{
    const char *signed_part = text + (g_str_has_prefix(text, "≈") ? strlen("≈") : 0);
    const bool is_negative = g_str_has_prefix(signed_part, "−");
    const char *digits = signed_part + (is_negative ? strlen("−") : 0);
    const char *mark = digits + strspn(digits, G_CSET_DIGITS);
    const bool has_two_parts =
        (*mark == '/' || *mark == '.') && mark[1] && !mark[1 + strspn(mark + 1, G_CSET_DIGITS)];
    if (mark > digits && (!*mark || has_two_parts))
        g_string_append_printf(out, "%s%s%s", *mark == '/' ? "=" : "", is_negative ? "-" : "",
                               digits);
    else
        cells_append_text(out, text, '\t');
}

char *cells_of_table(const Table *table)
{
    GString *out = g_string_new(NULL);
    for (int row = 0; row < table->n_rows; row++) {
        for (int column = 0; column < table->n_columns; column++) {
            append_cell(out, table_cell(table, row, column)->text);
            g_string_append_c(out, column + 1 < table->n_columns ? '\t' : '\n');
        }
    }
    return g_string_free(out, FALSE);
}
