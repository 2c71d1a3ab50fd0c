#include "lenses/sensitivity/theta-tables.h"

#include "lenses/sensitivity/range-words.h"

/* sign × numerator, over the tableau's determinant. */
static const char *entry_words(Typeset *set, const ThetaTableau *tableau, const Linear *numerator,
                               int sign)
{
    g_auto(Fraction) entry = FRACTION_UNSET;
    fraction_set(&entry, numerator, &tableau->determinant);
    if (sign < 0)
        linear_negate(&entry.above);
    return typeset_fraction(set, &entry);
}

static bool sets_an_end(const Range *range, const Range *own)
{
    for (End end = END_LOW; end <= END_HIGH; end++)
        if (limit_is_finite(&own->ends[end]) && limit_is_finite(&range->ends[end]) &&
            mpq_equal(own->ends[end].theta, range->ends[end].theta))
            return true;
    return false;
}

/* Those that θ cannot touch are left out. */
static void add_condition(Typeset *set, Table *table, const WhatIf *what_if, Condition condition)
{
    const ThetaTableau *home = what_if->home;
    const EqualityForm *form = home->basis->form;
    const bool is_rate = condition.cause == CAUSE_RATE;
    const bool is_fixed = !is_rate && equality_form_is_artificial(form, condition.column);
    g_auto(Fraction) quantity = FRACTION_UNSET;
    fraction_set(&quantity, condition.quantity, &home->determinant);
    if (fraction_is_constant(&quantity))
        return;
    g_autoptr(Range) own = range_new();
    range_require(own, condition);
    condition.sign = is_fixed ? -1 : condition.sign;
    range_require(own, condition);

    const int shown = is_rate ? problem_sense_sign(form->problem) : 1;
    const char *name = typeset_column(set, form, condition.column);
    const char *relation =
        typeset_relation(is_fixed ? RELATION_EQUAL : (Relation)(-shown * condition.sign));
    const unsigned style = sets_an_end(what_if->range, own) ? CELL_MARKED : 0;
    table_add_row(table, NONE);
    table_put(table, 0, is_rate ? typeset_printf(set, "c̄(%s)", name) : name, CELL_LEFT)
        ->constraint = form->columns[condition.column].constraint;
    table_put(
        table, 1,
        typeset_printf(set, "%s %s 0", entry_words(set, home, condition.quantity, shown), relation),
        CELL_TERM);
    table_put(table, 2,
              rational_is_zero(condition.quantity->slope) ? "det B > 0" : words_range(set, own),
              CELL_LEFT);
    table_style_row(table, table->n_rows - 1, style);
}

static void add_determinant(Typeset *set, Table *table, const WhatIf *what_if)
{
    const Linear *determinant = &what_if->home->determinant;
    if (rational_is_zero(determinant->slope))
        return;
    g_autoptr(Range) own = range_new();
    range_require(own, (Condition){determinant, 1, true, CAUSE_SINGULAR, NONE});
    table_add_row(table, NONE);
    table_put(table, 0, "det B", CELL_LEFT);
    table_put(table, 1,
              typeset_join(set, typeset_linear(set, determinant->constant, determinant->slope, "θ"),
                           " > ", "0"),
              CELL_TERM);
    table_put(table, 2, words_range(set, own), CELL_LEFT);
    table_style_row(table, table->n_rows - 1, sets_an_end(what_if->range, own) ? CELL_MARKED : 0);
}

Table *table_of_conditions(Typeset *set, const WhatIf *what_if)
{
    const ThetaTableau *home = what_if->home;
    if (!home)
        return NULL;
    const EqualityForm *form = home->basis->form;
    g_autoptr(Table) table = table_new(3);
    table_add_headings(table, _("Of"), _("Condition"), NULL);
    table_put(table, 2, _("Holds for"), CELL_HEADING | CELL_LEFT);
    add_determinant(set, table, what_if);
    for (int j = 0; j < form->n_columns; j++)
        if (home->basis->row_of[j] != NONE && !equality_form_is_free(form, j))
            add_condition(set, table, what_if,
                          (Condition){linear_at_index(home->values, home->basis->row_of[j]), 1,
                                      false, CAUSE_VALUE, j});
    for (int j = 0; j < form->n_real; j++)
        add_condition(set, table, what_if,
                      (Condition){linear_at_index(home->rates, j), -1, false, CAUSE_RATE, j});
    if (table->n_rows == 1)
        return NULL;
    table_style_row(table, 1, CELL_RULE_ABOVE);
    return g_steal_pointer(&table);
}

static void add_piece(Typeset *set, Table *table, const WhatIf *what_if, int index,
                      const Range *span)
{
    const Piece *piece = sweep_piece(what_if->sweep, index);
    table_add_row(table, index);
    table_put(table, 0, words_range(set, span), CELL_LEFT);
    if (piece->status != STATUS_OPTIMAL) {
        table_put(table, 1, piece->status == STATUS_INFEASIBLE ? _("infeasible") : _("unbounded"),
                  CELL_LEFT | CELL_FAINT);
        return;
    }
    table_put(table, 1, typeset_fraction(set, &piece->objective), CELL_LEFT);
    table_put(table, 2, words_basis(set, what_if->family->forms[0], piece->columns), CELL_LEFT);
    if (!range_is_point(span))
        table_put(table, 3,
                  fraction_is_linear(&piece->objective)
                      ? typeset_number(set, piece->objective.above.slope)
                      : _("varies"),
                  0);
}

Table *table_of_pieces(Typeset *set, const WhatIf *what_if)
{
    const Sweep *sweep = what_if->sweep;
    Table *table = table_new(4);
    table_add_headings(table, "θ", typeset_printf(set, "%s(θ)", typeset_objective_name(set)),
                       _("Basis"), _("Slope"), NULL);
    table_cell(table, 0, 1)->style |= CELL_LEFT;
    table_cell(table, 0, 2)->style |= CELL_LEFT;
    for (int k = 0; k < (int)sweep->stretches->len; k++) {
        const Stretch *stretch = sweep_stretch(sweep, k);
        if (stretch->typical->status != STATUS_OPTIMAL)
            add_piece(set, table, what_if, stretch->first, stretch->span);
        else
            for (int piece = stretch->first; piece <= stretch->last; piece++)
                add_piece(set, table, what_if, piece, sweep_piece(sweep, piece)->span);
    }
    table_style_row(table, 1, CELL_RULE_ABOVE);
    return table;
}

static void put_entry(Typeset *set, Table *table, int place, const ThetaTableau *tableau,
                      const Linear *numerator, int sign)
{
    const char *text = entry_words(set, tableau, numerator, sign);
    table_put(table, place, text,
              strstr(text, "θ")        ? CELL_MARKED | CELL_TERM
              : g_str_equal(text, "0") ? CELL_FAINT
                                       : 0);
}

static void add_objective_row(Typeset *set, Table *table, const ThetaTableau *tableau,
                              Notation notation)
{
    const int sign = notation.shows_c_minus_z ? -1 : 1;
    table_add_row(table, NONE);
    table_put(table, 0, words_goal(set, PHASE_TWO, sign), CELL_HEADING | CELL_LEFT);
    for (int j = 0; j < (int)tableau->rates->len; j++)
        put_entry(set, table, 1 + j, tableau, linear_at_index(tableau->rates, j), -sign);
    put_entry(set, table, table->n_columns - 1, tableau, &tableau->goal, sign);
    table_style_row(table, table->n_rows - 1, CELL_RULE_ABOVE);
}

Table *table_of_theta_tableau(Typeset *set, const ThetaTableau *tableau, Notation notation)
{
    if (!tableau || tableau_is_too_large(tableau->basis->form))
        return NULL;
    const EqualityForm *form = tableau->basis->form;
    Table *table = table_new(2 + form->n_real);
    table_add_headings(table, _("Basis"), NULL);
    for (int j = 0; j < form->n_real; j++)
        put_column_name(set, table, 1 + j, form, j);
    table_put(table, 1 + form->n_real, _("RHS"), CELL_HEADING);
    if (notation.objective_on_top)
        add_objective_row(set, table, tableau, notation);
    table->n_heading_rows = table->n_rows;
    for (int row = 0; row < form->n_equations; row++) {
        g_autoptr(GArray) entries = theta_tableau_row(tableau, row);
        table_add_row(table, NONE);
        put_column_name(set, table, 0, form, tableau->basis->basic[row])->style |= CELL_LEFT;
        for (int j = 0; j < form->n_real; j++)
            put_entry(set, table, 1 + j, tableau, linear_at_index(entries, j), 1);
        put_entry(set, table, 1 + form->n_real, tableau, linear_at_index(tableau->values, row), 1);
        table_style_row(table, table->n_rows - 1, row == 0 ? CELL_RULE_ABOVE : 0);
    }
    if (!notation.objective_on_top)
        add_objective_row(set, table, tableau, notation);
    table->n_total_rows = !notation.objective_on_top;
    table->n_total_columns = 1;
    table_style_column(table, 1, CELL_RULE_LEFT);
    table_style_column(table, 1 + form->n_real, CELL_RULE_LEFT);
    return table;
}
