/* Gomory's method, told a frame at a time. */
#include "lenses/integer/integer-words.h"
#include "lenses/simplex/step-words.h"
#include "text/solution-words.h"

enum {
    MOST_SCALED = 6
};

static const Walk *walk_of(const Cutting *cutting, Frame frame)
{
    const Round *round = cutting_round(cutting, frame.round);
    return frame.stage == STAGE_PIVOT ? round->repair : round->optimum;
}

static Tableau *tableau_of(const Cutting *cutting, Frame frame)
{
    const Walk *walk = walk_of(cutting, frame);
    return tableau_new(walk, frame.stage == STAGE_PIVOT ? frame.step : walk_length(walk) - 1);
}

static Typeset *typeset_for(const Typeset *set, const Cutting *cutting, Frame frame)
{
    return typeset_new(walk_of(cutting, frame)->form->problem, set->options);
}

const char *words_scaling(Typeset *set, const Cutting *cutting)
{
    const char *list = "";
    for (guint k = 0; k < MIN(cutting->scaled->len, MOST_SCALED); k++) {
        const Constraint *row =
            problem_constraint(cutting->problem, g_array_index(cutting->scaled, int, k));
        list = typeset_join(set, list, "; ",
                            typeset_join(set, row->name, ": ", typeset_constraint(set, row)));
    }
    if (!*list)
        return "";
    return typeset_printf(
        set,
        _("A cut needs every slack to be an integer, so fractions are cleared first, giving %s."),
        typeset_join(set, list, "; ", cutting->scaled->len > MOST_SCALED ? "…" : ""));
}

const char *words_frame_title(Typeset *set, const Cutting *cutting, Frame frame)
{
    const int number = frame.round + 1;
    if (!cutting_round(cutting, frame.round)->cut)
        return typeset_printf(set, ngettext("After %d cut", "After %d cuts", frame.round),
                              frame.round);
    if (frame.stage == STAGE_PIVOT)
        return typeset_printf(set, _("Cut %d · Dual pivot %d"), number, frame.step + 1);
    return typeset_printf(
        set, frame.stage == STAGE_SOURCE ? _("Cut %d · The source row") : _("Cut %d · Rounding"),
        number);
}

Table *table_of_frame(Typeset *set, const Cutting *cutting, Frame frame, Notation notation)
{
    const Cut *cut = cutting_round(cutting, frame.round)->cut;
    g_autoptr(Typeset) own = typeset_for(set, cutting, frame);
    g_autoptr(Tableau) tableau = tableau_of(cutting, frame);
    const Marks source = {cut ? cut->row : NONE, NONE, false, false};
    return table_of_step(own, tableau, notation,
                         frame.stage == STAGE_PIVOT ? marks_of(tableau, BEAT_WHOLE) : source);
}

static const char *sum_of_columns(Typeset *set, const EqualityForm *form,
                                  const Vector *coefficients)
{
    GString *sum = g_string_new(NULL);
    for (int j = 0; j < coefficients->length; j++)
        if (!rational_is_zero(coefficients->at[j]))
            typeset_append_term(set, sum, coefficients->at[j], typeset_column(set, form, j));
    return typeset_take_sum(set, sum);
}

static const char *source_words(Typeset *set, const Cut *cut, const Tableau *tableau)
{
    const EqualityForm *form = tableau->basis->form;
    mpq_srcptr value = tableau_value(tableau, cut->row);
    return typeset_printf(
        set, _("%s should be an integer. Its row reads %s."),
        typeset_equals(set, typeset_column(set, form, tableau->basis->basic[cut->row]), value),
        typeset_equals(set, sum_of_columns(set, form, cut->entries), value));
}

static const char *cut_words(Typeset *set, const Round *round)
{
    const Cut *cut = round->cut;
    const char *in_columns =
        typeset_printf(set, "%s ≥ %s", sum_of_columns(set, round->optimum->form, cut->weights),
                       typeset_number(set, cut->part));
    const char *why = cut->is_mixed
                          ? _("With f₀ the fractional part on the right, a continuous column "
                              "weighs ā if that is positive, and "
                              "−ā·f₀/(1 − f₀) if not. An integer one weighs the less of f and (1 − "
                              "f)·f₀/(1 − f₀). That gives the mixed-integer cut %s.")
                          : _("At an integer point the whole parts add up to an integer, so the "
                              "fractional parts must add up to that on the right, or more: %s.");
    return typeset_join(
        set, typeset_printf(set, why, in_columns), " ",
        typeset_printf(set, _("In the problem’s variables that is %s, which cuts off %s."),
                       typeset_constraint(set, cut->constraint),
                       words_direction(set, round->point)));
}

const char *words_frame(Typeset *set, const Cutting *cutting, Frame frame)
{
    const Round *round = cutting_round(cutting, frame.round);
    if (!round->cut)
        return words_cutting_end(set, cutting);
    g_autoptr(Typeset) own = typeset_for(set, cutting, frame);
    g_autoptr(Tableau) tableau = tableau_of(cutting, frame);
    const char *words = frame.stage == STAGE_SOURCE ? source_words(own, round->cut, tableau)
                        : frame.stage == STAGE_CUT
                            ? cut_words(own, round)
                            : words_step_reason(own, round->repair, tableau, BEAT_WHOLE);
    return typeset_printf(set, "%s%s%s", words, tableau->step.move == MOVE_INFEASIBLE ? " " : "",
                          tableau->step.move == MOVE_INFEASIBLE ? words_cutting_end(set, cutting)
                                                                : "");
}

static void put_parts(Typeset *set, Table *table, int place, mpq_srcptr entry, mpq_srcptr weight,
                      bool is_mixed)
{
    g_auto(mpq_t) whole = RATIONAL_ZERO;
    mpq_sub(whole, entry, weight);
    mpq_srcptr numbers[] = {entry, is_mixed ? weight : whole, weight};
    for (int row = 1; row < table->n_rows && row <= (int)G_N_ELEMENTS(numbers); row++) {
        Cell *cell = table_cell(table, row, place);
        cell->text = g_string_chunk_insert(table->strings, typeset_number(set, numbers[row - 1]));
    }
}

Table *table_of_rounding(Typeset *set, const Cutting *cutting, Frame frame)
{
    if (frame.stage != STAGE_CUT)
        return NULL;
    const Cut *cut = cutting_round(cutting, frame.round)->cut;
    g_autoptr(Typeset) own = typeset_for(set, cutting, frame);
    g_autoptr(Tableau) tableau = tableau_of(cutting, frame);
    g_autoptr(Sparse) entries = sparse_new_from_vector(cut->entries);
    Table *table = table_new(2 + entries->length);
    table_add_headings(table, "", NULL);
    for (int k = 0; k < entries->length; k++)
        put_column_name(own, table, 1 + k, tableau->basis->form, entries->entries[k].index);
    table_put(table, 1 + entries->length, _("RHS"), CELL_HEADING);
    const char *const names[] = {_("Entry"), cut->is_mixed ? _("Weight") : _("Whole"),
                                 _("Fraction")};
    for (int row = 0; row < (cut->is_mixed ? 2 : 3); row++) {
        table_add_row(table, NONE);
        table_put(table, 0, names[row], CELL_LEFT);
    }
    for (int k = 0; k < entries->length; k++)
        put_parts(own, table, 1 + k, entries->entries[k].value,
                  cut->weights->at[entries->entries[k].index], cut->is_mixed);
    put_parts(own, table, 1 + entries->length, tableau_value(tableau, cut->row), cut->part,
              cut->is_mixed);
    table_style_row(table, 1, CELL_RULE_ABOVE);
    table_style_row(table, table->n_rows - 1, CELL_MARKED);
    table_style_column(table, 1 + entries->length, CELL_RULE_LEFT);
    table->n_total_columns = 1;
    return table;
}

const char *words_cutting_end(Typeset *set, const Cutting *cutting)
{
    const int n_rounds = (int)cutting->rounds->len;
    if (n_rounds == 0)
        return cutting->end == CUTTING_INFEASIBLE
                   ? _("The relaxation is infeasible, so there is nothing to cut.")
                   : _("The relaxation is unbounded, so there is no optimal tableau to cut from.");
    const Vector *point = cutting_round(cutting, n_rounds - 1)->point;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, cutting->problem, point);
    switch (cutting->end) {
    case CUTTING_INTEGRAL:
        return typeset_printf(
            set, _("Every variable that should be an integer is one, so %s at %s is optimal."),
            typeset_equals(set, typeset_objective_name(set), value), words_direction(set, point));
    case CUTTING_INFEASIBLE:
        return _("The cuts removed no integer point, so there never was one.");
    case CUTTING_NO_ROW:
        return typeset_printf(
            set, _("No row gives a cut, since a free variable is not basic. The best bound is %s."),
            typeset_number(set, value));
    default:
        return typeset_printf(set,
                              cutting->end == CUTTING_TOO_MANY
                                  ? _("That is the limit of %d cuts. The point is still "
                                      "fractional, so %s is only a bound.")
                                  : _("The next cut is past the limit of %d digits. The point is "
                                      "still fractional, so %s is only a bound."),
                              cutting->end == CUTTING_TOO_MANY ? LIMIT_CUTS : LIMIT_CUT_DIGITS,
                              typeset_number(set, value));
    }
}

const char *words_no_cuts_for_unions(void)
{
    return _("Gomory cuts come from integer variables, not from “either … or”. They do work on its "
             "mixed-integer formulation.");
}
