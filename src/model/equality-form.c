#include "model/equality-form.h"

static int add_column(EqualityForm *form, ColumnKind kind, int constraint)
{
    form->columns[form->n_columns] = (Column){.kind = kind,
                                              .entries = sparse_new(),
                                              .constraint = constraint,
                                              .equation = NONE,
                                              .variable = NONE,
                                              .twin = NONE};
    return form->n_columns++;
}

static int add_variable_column(EqualityForm *form, int variable, int sign, int bound)
{
    const int column = add_column(form, COLUMN_VARIABLE, bound);
    form->columns[column].variable = variable;
    form->columns[column].sign = sign;
    if (bound != NONE)
        mpq_set(form->origin->at[variable], problem_constraint(form->problem, bound)->rhs);
    return column;
}

static void add_variable(EqualityForm *form, int j)
{
    const Variable *variable = problem_variable(form->problem, j);
    form->column_of[j] = form->n_columns;
    if (variable->lower != NONE) {
        add_variable_column(form, j, 1, variable->lower);
    } else if (variable->upper != NONE) {
        add_variable_column(form, j, -1, variable->upper);
    } else {
        const int plus = add_variable_column(form, j, 1, NONE);
        const int minus = add_variable_column(form, j, -1, NONE);
        form->columns[plus].twin = minus;
        form->columns[minus].twin = plus;
    }
}

static bool needs_equation(const Problem *problem, int index)
{
    const Constraint *constraint = problem_constraint(problem, index);
    if (constraint->kind == CONSTRAINT_ROW)
        return true;
    const Variable *variable = problem_variable(problem, constraint->terms->entries[0].index);
    return variable->upper == index && variable->lower != NONE;
}

static int add_unit_column(EqualityForm *form, ColumnKind kind, int equation, int sign)
{
    const int column = add_column(form, kind, form->equations[equation].constraint);
    form->columns[column].equation = equation;
    mpq_set_si(sparse_append(form->columns[column].entries, equation), sign, 1);
    return column;
}

static void add_term(EqualityForm *form, int equation, const Entry *term)
{
    const int first = form->column_of[term->index];
    for (int j = first; j <= MAX(first, form->columns[first].twin); j++)
        rational_set_signed(sparse_append(form->columns[j].entries, equation),
                            form->equations[equation].sign * form->columns[j].sign, term->value);
}

static void add_equation(EqualityForm *form, int i)
{
    Equation *equation = &form->equations[i];
    const Constraint *constraint = problem_constraint(form->problem, equation->constraint);
    const Relation relation =
        constraint->kind == CONSTRAINT_ROW ? constraint->relation : RELATION_AT_MOST;

    mpq_ptr rhs = form->rhs->at[i];
    sparse_dot(rhs, constraint->terms, form->origin);
    mpq_sub(rhs, constraint->rhs, rhs);
    const bool negated =
        rational_sign(rhs) < 0 || (rational_is_zero(rhs) && relation == RELATION_AT_LEAST);
    equation->sign = negated ? -1 : 1;
    mpq_abs(rhs, rhs);

    for (int k = 0; k < constraint->terms->length; k++)
        add_term(form, i, &constraint->terms->entries[k]);
    if (relation != RELATION_EQUAL)
        equation->slack = add_unit_column(form, COLUMN_SLACK, i, equation->sign * relation);
}

static void find_own_columns(EqualityForm *form)
{
    for (int j = 0; j < form->n_columns; j++) {
        const Sparse *entries = form->columns[j].entries;
        if (entries->length != 1 || equality_form_is_free(form, j))
            continue;
        if (rational_equals_int(entries->entries[0].value, 1) ||
            rational_equals_int(entries->entries[0].value, -1))
            form->equations[entries->entries[0].index].own = j;
    }
}

static bool can_start(const EqualityForm *form, int column)
{
    return column != NONE && rational_sign(form->columns[column].entries->entries[0].value) > 0;
}

static void add_artificials(EqualityForm *form, bool uses_identity)
{
    form->n_real = form->n_columns;
    find_own_columns(form);
    bool has_identity = uses_identity;
    for (int i = 0; i < form->n_equations; i++)
        has_identity = has_identity && can_start(form, form->equations[i].own);
    for (int i = 0; i < form->n_equations && !has_identity; i++)
        if (!can_start(form, form->equations[i].slack))
            form->equations[i].artificial = add_unit_column(form, COLUMN_ARTIFICIAL, i, 1);
}

static void set_costs(EqualityForm *form)
{
    g_autoptr(Vector) ascent = problem_ascent(form->problem);
    form->costs = vector_new(form->n_columns);
    form->penalties = vector_new(form->n_columns);
    for (int j = 0; j < form->n_columns; j++) {
        const Column *column = &form->columns[j];
        if (column->kind == COLUMN_VARIABLE)
            rational_set_signed(form->costs->at[j], column->sign, ascent->at[column->variable]);
        else if (column->kind == COLUMN_ARTIFICIAL)
            mpq_set_si(form->penalties->at[j], -1, 1);
    }
    mpq_init(form->constant);
    problem_objective_at(form->constant, form->problem, form->origin);
    rational_set_signed(form->constant, problem_sense_sign(form->problem), form->constant);
}

static EqualityForm *form_new(const Problem *problem, bool uses_identity)
{
    const int n_variables = problem_n_variables(problem);
    const int n_constraints = problem_n_constraints(problem);
    EqualityForm *form = g_atomic_rc_box_new0(EqualityForm);
    form->problem = problem_ref(problem);

    form->equations = g_new0(Equation, n_constraints);
    form->equation_of = g_new(int, n_constraints);
    for (int i = 0; i < n_constraints; i++) {
        form->equation_of[i] = needs_equation(problem, i) ? form->n_equations : NONE;
        if (form->equation_of[i] != NONE)
            form->equations[form->n_equations++] =
                (Equation){.constraint = i, .slack = NONE, .own = NONE, .artificial = NONE};
    }

    form->columns = g_new(Column, 2 * (n_variables + form->n_equations));
    form->column_of = g_new(int, n_variables);
    form->origin = vector_new(n_variables);
    form->rhs = vector_new(form->n_equations);
    for (int j = 0; j < n_variables; j++)
        add_variable(form, j);
    form->n_structural = form->n_columns;
    for (int i = 0; i < form->n_equations; i++)
        add_equation(form, i);
    add_artificials(form, uses_identity);
    set_costs(form);
    return form;
}

EqualityForm *equality_form_new(const Problem *problem)
{
    return form_new(problem, true);
}

EqualityForm *equality_form_new_with_artificials(const Problem *problem)
{
    return form_new(problem, false);
}

EqualityForm *equality_form_ref(const EqualityForm *form)
{
    return g_atomic_rc_box_acquire((EqualityForm *)form);
}

static void equality_form_clear(void *data)
{
    EqualityForm *form = data;
    for (int j = 0; j < form->n_columns; j++)
        sparse_free(form->columns[j].entries);
    g_free(form->columns);
    g_free(form->equations);
    g_free(form->column_of);
    g_free(form->equation_of);
    vector_free(form->origin);
    vector_free(form->rhs);
    vector_free(form->costs);
    vector_free(form->penalties);
    mpq_clear(form->constant);
    problem_unref(form->problem);
}

void equality_form_unref(EqualityForm *form)
{
    g_atomic_rc_box_release_full(form, equality_form_clear);
}

static int starting_column(const Equation *equation)
{
    g_assert(equation->artificial != NONE || equation->own != NONE);
    return equation->artificial != NONE ? equation->artificial : equation->own;
}

int *equality_form_first_basis(const EqualityForm *form)
{
    int *basic = g_new(int, form->n_equations + 1);
    for (int i = 0; i < form->n_equations; i++)
        basic[i] = starting_column(&form->equations[i]);
    return basic;
}

/* A variable's column is named by itself, and the others by their kind and their equation. */
typedef struct {
    ColumnKind kind;
    int index;
} ColumnName;

GArray *equality_form_name_basis(const EqualityForm *form, const int *basic)
{
    GArray *names = g_array_sized_new(FALSE, FALSE, sizeof(ColumnName), (guint)form->n_equations);
    for (int row = 0; row < form->n_equations; row++) {
        g_assert(basic[row] >= 0 && basic[row] < form->n_columns);
        const Column *column = &form->columns[basic[row]];
        const ColumnName name = {column->kind,
                                 column->kind == COLUMN_VARIABLE ? basic[row] : column->equation};
        g_array_append_val(names, name);
    }
    return names;
}

int *equality_form_named_basis(const EqualityForm *form, const GArray *names)
{
    int *basic = g_new(int, form->n_equations + 1);
    for (int row = 0; row < form->n_equations; row++) {
        const ColumnName name = row < (int)names->len ? g_array_index(names, ColumnName, row)
                                                      : (ColumnName){COLUMN_SLACK, row};
        g_assert(name.index <
                 (name.kind == COLUMN_VARIABLE ? form->n_structural : form->n_equations));
        const Equation *equation =
            name.kind == COLUMN_VARIABLE ? NULL : &form->equations[name.index];
        if (!equation)
            basic[row] = name.index;
        else if (equation->slack != NONE)
            basic[row] = equation->slack;
        else
            basic[row] = starting_column(equation);
    }
    return basic;
}

int *equality_form_carry_basis(const EqualityForm *form, const EqualityForm *from, const int *basic)
{
    g_autoptr(GArray) names = equality_form_name_basis(from, basic);
    return equality_form_named_basis(form, names);
}

static Vector *add_columns(const EqualityForm *form, Vector *sum, const Vector *columns)
{
    g_assert(columns->length >= form->n_structural);
    for (int j = 0; j < form->n_structural; j++) {
        mpq_ptr coordinate = sum->at[form->columns[j].variable];
        (form->columns[j].sign > 0 ? mpq_add : mpq_sub)(coordinate, coordinate, columns->at[j]);
    }
    return sum;
}

Vector *equality_form_direction(const EqualityForm *form, const Vector *columns)
{
    return add_columns(form, vector_new(form->origin->length), columns);
}

Vector *equality_form_point(const EqualityForm *form, const Vector *columns)
{
    return add_columns(form, vector_copy(form->origin), columns);
}
