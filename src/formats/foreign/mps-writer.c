/* Free MPS, set in the fixed layout's columns, so that it is both wherever names and numbers fit.
 */
#include "formats/foreign/formats.h"

static void write_line(GString *out, const char *type, const char *first, const char *second,
                       mpq_srcptr number)
{
    g_string_append_printf(out, number ? " %-2s %-8s  %-8s  " : " %-2s %-8s  %s", type, first,
                           second);
    if (number)
        append_decimal(out, number);
    g_string_append_c(out, '\n');
}

static void write_marker(GString *out, bool *is_marked, bool wants_mark)
{
    if (*is_marked != wants_mark)
        g_string_append_printf(out, "    MARKER    'MARKER'                 '%s'\n",
                               wants_mark ? "INTORG" : "INTEND");
    *is_marked = wants_mark;
}

static void write_columns(GString *out, const Draft *draft)
{
    g_autoptr(GPtrArray) columns = sparse_list_new();
    for (guint j = 0; j < draft->variables->len; j++)
        g_ptr_array_add(columns, sparse_new());
    for (int i = NONE; i < (int)draft->rows->len; i++) {
        const Sparse *terms = i == NONE ? draft->costs : draft_row(draft, i)->terms;
        for (int k = 0; k < terms->length; k++)
            mpq_set(sparse_append(columns->pdata[terms->entries[k].index], i),
                    terms->entries[k].value);
    }
    bool is_marked = false;
    for (int j = 0; j < (int)columns->len; j++) {
        const Sparse *column = columns->pdata[j];
        write_marker(out, &is_marked, draft_variable(draft, j)->is_integer);
        for (int k = 0; k < column->length; k++) {
            const int row = column->entries[k].index;
            write_line(out, "", draft_variable(draft, j)->name,
                       row == NONE ? "obj" : draft_row(draft, row)->name, column->entries[k].value);
        }
    }
    write_marker(out, &is_marked, false);
}

/* Readers differ on what goes unsaid of an integer, or beside a negative bound, so nothing does. */
static void write_bounds(GString *out, const Item *variable)
{
    if (item_has_usual_bounds(variable) && !variable->is_integer)
        return;
    if (item_is_fixed(variable) || (!variable->low.is_finite && !variable->high.is_finite)) {
        write_line(out, variable->low.is_finite ? "FX" : "FR", "BND", variable->name,
                   variable->low.is_finite ? variable->low.value : NULL);
        return;
    }
    write_line(out, variable->low.is_finite ? "LO" : "MI", "BND", variable->name,
               variable->low.is_finite ? variable->low.value : NULL);
    write_line(out, variable->high.is_finite ? "UP" : "PL", "BND", variable->name,
               variable->high.is_finite ? variable->high.value : NULL);
}

char *mps_write(const Problem *problem)
{
    static const char *const keywords[] = {"obj", "marker", NULL};
    g_autoptr(Draft) draft = draft_new_from_problem(problem, &(Habits){keywords, 255, false});
    GString *out = g_string_new(NULL);
    append_comments(out, draft, "*");
    g_string_append_printf(out, "NAME          PROBLEM\n%sROWS\n N  obj\n",
                           draft->sense == SENSE_MAXIMIZE ? "OBJSENSE\n    MAX\n" : "");
    for (int i = 0; i < (int)draft->rows->len; i++)
        g_string_append_printf(out, " %c  %s\n", "GEL"[item_relation(draft_row(draft, i)) + 1],
                               draft_row(draft, i) -> name);
    write_columns(g_string_append(out, "COLUMNS\n"), draft);
    g_string_append(out, "RHS\n");
    for (int i = 0; i < (int)draft->rows->len; i++)
        if (!rational_is_zero(item_rhs(draft_row(draft, i))))
            write_line(out, "", "RHS", draft_row(draft, i)->name, item_rhs(draft_row(draft, i)));
    g_autoptr(GString) bounds = g_string_new(NULL);
    for (int j = 0; j < (int)draft->variables->len; j++)
        write_bounds(bounds, draft_variable(draft, j));
    g_string_append_printf(out, "%s%sENDATA\n", bounds->len > 0 ? "BOUNDS\n" : "", bounds->str);
    return g_string_free(out, FALSE);
}
