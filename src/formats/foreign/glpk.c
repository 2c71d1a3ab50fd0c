#include "formats/foreign/glpk.h"

#include <string.h>

static void count_uses(const Sparse *terms, int *uses)
{
    for (int k = 0; k < terms->length; k++)
        uses[terms->entries[k].index]++;
}

/* The equation's last variable, if that only stands for its range; else NONE. */
static int find_range_column(const Draft *draft, const Item *row, const int *uses)
{
    if (!item_is_fixed(row) || row->terms->length < 2)
        return NONE;
    const Entry *last = &row->terms->entries[row->terms->length - 1];
    const Item *column = draft_variable(draft, last->index);
    const bool is_range = g_str_has_prefix(column->name, "~r_") && uses[last->index] == 1 &&
                          rational_equals_int(last->value, -1) && !column->is_integer;
    return is_range ? last->index : NONE;
}

/* From a·x − r = b and l ≤ r ≤ u comes b + l ≤ a·x ≤ b + u. */
void glpk_restore_ranges(Draft *draft)
{
    g_autofree int *uses = g_new0(int, draft->variables->len + 1);
    g_autofree bool *is_removed = g_new0(bool, draft->variables->len + 1);
    count_uses(draft->costs, uses);
    for (int i = 0; i < (int)draft->rows->len; i++)
        count_uses(draft_row(draft, i)->terms, uses);
    bool has_ranges = false;
    for (int i = 0; i < (int)draft->rows->len; i++) {
        Item *row = draft_row(draft, i);
        const int index = find_range_column(draft, row, uses);
        if (index == NONE)
            continue;
        const Item *column = draft_variable(draft, index);
        mpq_add(row->low.value, row->low.value, column->low.value);
        mpq_add(row->high.value, row->high.value, column->high.value);
        row->low.is_finite = column->low.is_finite;
        row->high.is_finite = column->high.is_finite;
        sparse_truncate(row->terms, row->terms->length - 1);
        has_ranges = is_removed[index] = true;
    }
    if (!has_ranges)
        return;
    draft_remove_variables(draft, is_removed);
    draft_notice(draft, (Span){0, 0},
                 _("GLPK’s columns such as ~r_1 are read as the ranges of their rows."));
}

bool glpk_restore_constant(Draft *draft)
{
    static const char mark[] = "\\* constant term = ";
    const char *comment = strchr(draft->text, '\\');
    while (comment && strncmp(comment, mark, strlen(mark)) != 0)
        comment = strchr(comment + strcspn(comment, "\n"), '\\');
    if (!comment)
        return true;
    const int start = (int)(comment - draft->text) + (int)strlen(mark);
    const Span span = {start, start + (int)strcspn(draft->text + start, " *\n")};
    g_auto(mpq_t) constant = RATIONAL_ZERO;
    if (!draft_read_number(draft, span, constant))
        return false;
    mpq_add(draft->constant, draft->constant, constant);
    g_autofree char *excerpt = span_excerpt(draft->text, span);
    draft_notice(draft, span,
                 _("The constant %s, which GLPK writes in a comment, is added to the objective."),
                 excerpt);
    return true;
}
