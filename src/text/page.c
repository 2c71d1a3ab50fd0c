#include "text/page.h"

static void start_block(GString *out)
{
    if (out->len > 0)
        g_string_append_c(out, '\n');
}

void print_paragraph(GString *out, const char *text)
{
    if (!*text)
        return;
    start_block(out);
    g_string_append_printf(out, "%s\n", text);
}

void print_table(GString *out, Table *table)
{
    if (!table)
        return;
    if (table->n_rows > table->n_heading_rows) {
        start_block(out);
        table_print(table, out);
    }
    table_free(table);
}

void print_lines(GString *out, const char *first, const char *second)
{
    g_autofree char *both = g_strconcat(first, *first && *second ? "\n" : "", second, NULL);
    print_paragraph(out, both);
}
