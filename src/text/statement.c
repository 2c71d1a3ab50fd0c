#include "text/statement.h"

#include "model/discrete.h"

static void put_terms(Typeset *set, Table *table, const Sparse *terms)
{
    for (int k = 0; k < terms->length; k++) {
        const Entry *term = &terms->entries[k];
        GString *text = g_string_new(k > 0 ? " " : "");
        typeset_append_term(set, text, term->value, typeset_variable(set, term->index));
        table_put(table, 1 + term->index, g_strchug((char *)typeset_take_sum(set, text)),
                  CELL_TERM);
    }
    if (terms->length == 0)
        table_put(table, table->n_columns - 2, "0", CELL_TERM);
}

Table *table_new_statement(Typeset *set)
{
    const Problem *problem = set->problem;
    Table *table = table_new(2 + problem_n_variables(problem));
    table->is_tight = true;
    table->n_total_columns = 1;
    table->n_heading_rows = problem->sense != SENSE_NONE;
    if (problem->sense == SENSE_NONE)
        return table;
    table_add_row(table, NONE);
    table_put(table, 0,
              typeset_printf(set, problem->sense == SENSE_MAXIMIZE ? _("max %s =") : _("min %s ="),
                             typeset_objective_name(set)),
              CELL_HEADING | CELL_LEFT);
    put_terms(set, table, problem->costs);
    g_autoptr(GString) constant = g_string_new(" ");
    typeset_append_term(set, constant, problem->constant, NULL);
    table_put(table, table->n_columns - 1, g_strchug(constant->str), CELL_LEFT);
    return table;
}

void table_add_constraint(Typeset *set, Table *table, const char *label, const Constraint *row)
{
    table_add_row(table, NONE);
    table_put(table, 0, label ? typeset_join(set, label, "", ":") : "", CELL_LEFT | CELL_FAINT);
    put_terms(set, table, row->terms);
    table_put(
        table, table->n_columns - 1,
        typeset_join(set, typeset_relation(row->relation), " ", typeset_number(set, row->rhs)),
        CELL_LEFT);
}

static void add_written(Typeset *set, Table *table, int index)
{
    const Constraint *row = problem_written(set->problem, index);
    set->keeps_decimals = row->source.has_decimals;
    table_add_constraint(set, table, row->name, row);
    table_cell(table, table->n_rows - 1, 0)->constraint = index;
}

Table *table_of_statement(Typeset *set)
{
    const Problem *problem = set->problem;
    set->keeps_decimals = problem->objective_has_decimals;
    Table *table = table_new_statement(set);
    table->n_heading_rows = 0;
    int index = 0;
    for (; index < problem_n_constraints(problem); index++)
        if (problem_constraint(problem, index)->kind == CONSTRAINT_ROW)
            add_written(set, table, index);
    for (int u = 0; u < (int)problem->unions->len; u++) {
        for (int b = 0; b < problem_n_branches(problem, u); b++) {
            table_add_row(table, NONE);
            table_put(table, 0, b == 0 ? _("either") : _("or"), CELL_HEADING | CELL_LEFT);
            for (guint k = 0; k < problem_branch(problem, u, b)->len; k++)
                add_written(set, table, index++);
        }
    }
    set->keeps_decimals = false;
    return table;
}

const char *words_restrictions(Typeset *set)
{
    const Problem *problem = set->problem;
    const char *bounds = "";
    const char *unsigned_ones = "";
    const char *whole = "";
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->kind != CONSTRAINT_ROW)
            bounds = typeset_join(set, bounds, ",  ",
                                  typeset_constraint(set, problem_constraint(problem, i)));
    for (int j = 0; j < problem_n_variables(problem); j++) {
        const Variable *variable = problem_variable(problem, j);
        if (variable->lower == NONE && variable->upper == NONE)
            unsigned_ones = typeset_join(set, unsigned_ones, ", ", typeset_variable(set, j));
        if (problem_is_integer(problem, j))
            whole = typeset_join(set, whole, ", ", typeset_variable(set, j));
    }
    const char *text = typeset_join(
        set, bounds, "\n", *unsigned_ones ? typeset_printf(set, "%s free", unsigned_ones) : NULL);
    return typeset_join(set, text, "\n",
                        *whole ? typeset_printf(set, _("%s integer"), whole) : NULL);
}
