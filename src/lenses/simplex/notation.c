#include "lenses/simplex/notation.h"

Marks marks_of(const Tableau *tableau, Beat beat)
{
    const Step *step = &tableau->step;
    const bool is_dual = phase_is_dual(step->phase) && step->move != MOVE_TIE;
    const bool is_chosen_by_ratios = step->move != MOVE_DRIVE_OUT && step->move != MOVE_NEXT_PHASE;
    if (beat == BEAT_DONE)
        return (Marks){NONE, NONE, false, false};
    if (beat == BEAT_CHOICE)
        return (Marks){is_dual ? step->row : NONE, is_dual ? NONE : step->entering, false, false};
    return (Marks){step->row, step->entering,
                   is_chosen_by_ratios && !is_dual && step->entering != NONE,
                   is_chosen_by_ratios && is_dual && step->row != NONE};
}

static void apply_marks(Table *table, Marks marks)
{
    for (guint k = 0; k < table->cells->len; k++) {
        Cell *cell = &g_array_index(table->cells, Cell, k);
        const bool in_row = marks.row != NONE && cell->row_key == marks.row;
        const bool in_column = marks.column != NONE && cell->column_key == marks.column;
        cell->style |=
            (in_row || in_column ? CELL_MARKED : 0) | (in_row && in_column ? CELL_PIVOT : 0);
    }
}

Table *table_of_step(Typeset *set, const Tableau *tableau, Notation notation, Marks marks)
{
    static Table *(*const makers[N_NOTATIONS])(Typeset *, const Tableau *, Notation, Marks) = {
        [NOTATION_TABLEAU] = table_as_tableau,
        [NOTATION_DICTIONARY] = table_as_dictionary,
        [NOTATION_CANONICAL] = table_as_canonical,
        [NOTATION_MATRIX] = table_as_matrices,
    };
    if (tableau_is_too_large(tableau->basis->form))
        return NULL;
    Table *table = makers[notation.kind](set, tableau, notation, marks);
    apply_marks(table, marks);
    return table;
}

const char *words_tableau_too_large(void)
{
    return _("The tableau is not shown, since it is past the limit of 100,000 entries.");
}

const char *words_goal(Typeset *set, Phase phase, int sign)
{
    const bool is_auxiliary = phase == PHASE_ONE || phase == PHASE_DUAL_ONE;
    const char *name = is_auxiliary ? typeset_auxiliary_name(set) : typeset_objective_name(set);
    return sign * (is_auxiliary ? 1 : problem_sense_sign(set->problem)) < 0
               ? typeset_join(set, "−", "", name)
               : name;
}

const char *words_rate(Typeset *set, const Tableau *tableau, int column, int sign)
{
    g_auto(mpq_t) times_m = RATIONAL_ZERO;
    g_auto(mpq_t) rest = RATIONAL_ZERO;
    rational_set_signed(times_m, sign,
                        column == NONE ? tableau->times_m.value
                                       : tableau->times_m.rates->at[column]);
    rational_set_signed(rest, sign,
                        column == NONE ? tableau->objective.value
                                       : tableau->objective.rates->at[column]);
    return typeset_with_m(set, times_m, rest);
}

Cell *put_column_name(Typeset *set, Table *table, int place, const EqualityForm *form, int column)
{
    Cell *cell = table_put(table, place, typeset_column(set, form, column), CELL_HEADING);
    cell->constraint = form->columns[column].constraint;
    return cell;
}

Cell *put_number(Typeset *set, Table *table, int place, mpq_srcptr number)
{
    return table_put(table, place, typeset_number(set, number),
                     rational_is_zero(number) ? CELL_FAINT : 0);
}

static void put_quotient(Typeset *set, Table *table, int place, mpq_srcptr ratio, bool is_chosen)
{
    table_put(table, place, ratio ? typeset_number(set, ratio) : "–",
              !ratio      ? CELL_FAINT
              : is_chosen ? CELL_STRONG
                          : 0);
}

void put_ratio(Typeset *set, Table *table, int place, const Tableau *tableau, int row, Marks marks)
{
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    put_quotient(set, table, place, tableau_ratio(ratio, tableau, row, marks.column) ? ratio : NULL,
                 row == marks.row);
}

void put_dual_ratio(Typeset *set, Table *table, int place, const Tableau *tableau, int column,
                    Marks marks)
{
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    put_quotient(set, table, place,
                 tableau_dual_ratio(ratio, tableau, marks.row, column) ? ratio : NULL,
                 column == marks.column);
    table_cell(table, table->n_rows - 1, place)->column_key = column;
}

/* Rows are numbered as they are shown, from 1. The objective's is R₀. */
static const char *row_name(Typeset *set, const Tableau *tableau, int row)
{
    int number = 0;
    for (int i = 0; i <= row; i++)
        number += !tableau_drops_row(tableau, i);
    return typeset_indexed(set, "R", number);
}

static const char *elimination(Typeset *set, const char *target, mpq_srcptr times_m,
                               mpq_srcptr rest, const char *pivot_row)
{
    if (rational_is_zero(times_m) && rational_is_zero(rest))
        return "";
    GString *sum = g_string_new(target);
    typeset_append_term_with_m(set, sum, times_m, rest, pivot_row);
    return typeset_join(set, target, " ← ", typeset_take_sum(set, sum));
}

const char *words_row_operations(Typeset *set, const Tableau *tableau, Notation notation)
{
    const Step *step = &tableau->step;
    if (!step_is_pivot(step))
        return "";
    g_auto(mpq_t) times_m = RATIONAL_ZERO;
    g_auto(mpq_t) factor = RATIONAL_ZERO;
    const char *pivot_row = row_name(set, tableau, step->row);
    mpq_srcptr pivot = tableau_entry(tableau, step->row, step->entering);
    const char *divisor = rational_is_integer(pivot)
                              ? typeset_factor(set, pivot)
                              : typeset_printf(set, "(%s)", typeset_number(set, pivot));
    GString *lines = g_string_new(NULL);
    g_string_printf(lines, "%s ← %s", pivot_row,
                    rational_equals_int(pivot, 1) ? pivot_row
                                                  : typeset_join(set, pivot_row, " ÷ ", divisor));
    for (int row = 0; row < tableau_n_rows(tableau); row++) {
        mpq_neg(factor, tableau_entry(tableau, row, step->entering));
        if (row != step->row && !rational_is_zero(factor))
            g_string_append_printf(
                lines, "\n%s",
                elimination(set, row_name(set, tableau, row), times_m, factor, pivot_row));
    }
    const int sign = notation.kind == NOTATION_TABLEAU && !notation.shows_c_minus_z ? 1 : -1;
    rational_set_signed(times_m, sign, tableau->times_m.rates->at[step->entering]);
    rational_set_signed(factor, sign, tableau->objective.rates->at[step->entering]);
    return typeset_join(set, typeset_take(set, g_string_free(lines, FALSE)), "\n",
                        elimination(set, row_name(set, tableau, NONE), times_m, factor, pivot_row));
}
