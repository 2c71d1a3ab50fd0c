/* A spreadsheet table, in the layout that sheet-reader.c reads. */
#include "formats/cells.h"
#include "formats/foreign/formats.h"

static void write_numbers(GString *out, const Draft *draft, const char *label, const Sparse *terms)
{
    g_autoptr(Vector) numbers = sparse_to_vector(terms, (int)draft->variables->len);
    cells_append_text(out, label, ',');
    for (int j = 0; j < numbers->length; j++) {
        g_string_append_c(out, ',');
        if (terms == draft->costs || !rational_is_zero(numbers->at[j]))
            append_decimal(out, numbers->at[j]);
    }
}

static void write_declarations(GString *out, const Draft *draft)
{
    GString *rows[] = {g_string_new("lower"), g_string_new("upper"), g_string_new("type")};
    bool is_needed[G_N_ELEMENTS(rows)] = {false};
    for (int j = 0; j < (int)draft->variables->len; j++) {
        const Item *variable = draft_variable(draft, j);
        const Edge *edges[] = {&variable->low, &variable->high};
        for (size_t k = 0; k < G_N_ELEMENTS(edges); k++) {
            g_string_append(rows[k], edges[k]->is_finite ? "," : ",none");
            if (edges[k]->is_finite)
                append_decimal(rows[k], edges[k]->value);
            is_needed[k] |= !item_has_usual_bounds(variable);
        }
        g_string_append(rows[2], variable->is_integer ? ",integer" : ",");
        is_needed[2] |= variable->is_integer;
    }
    for (size_t k = 0; k < G_N_ELEMENTS(rows); k++) {
        if (is_needed[k])
            g_string_append_printf(out, "%s,,\n", rows[k]->str);
        g_string_free(rows[k], TRUE);
    }
}

char *sheet_write(const Problem *problem)
{
    static const char *const keywords[] = {"amount", "achieved",   "actual", "sums", "rhs",
                                           "total",  "totals",     "sum",    "used", "usage",
                                           "lhs",    "sumproduct", NULL};
    g_autoptr(Draft) draft = draft_new_from_problem(problem, &(Habits){keywords, 255, false});
    GString *out = g_string_new(NULL);
    if (*draft->title) {
        cells_append_text(out, draft->title, ',');
        g_string_append_c(out, '\n');
    }
    for (int j = 0; j < (int)draft->variables->len; j++)
        g_string_append_printf(out, ",%s", draft_variable(draft, j)->name);
    write_numbers(g_string_append(out, ",,\n"), draft,
                  draft->sense == SENSE_MAXIMIZE ? "max" : "min", draft->costs);
    g_string_append(out, ",,\n");
    for (int i = 0; i < (int)draft->rows->len; i++) {
        const Item *row = draft_row(draft, i);
        write_numbers(out, draft, row->name, row->terms);
        g_string_append_printf(out, ",%s,", relation_as_typed(item_relation(row)));
        append_decimal(out, item_rhs(row));
        g_string_append_c(out, '\n');
    }
    write_declarations(out, draft);
    return g_string_free(out, FALSE);
}
