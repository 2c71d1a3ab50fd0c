#include "report/json-writer.h"

#include "model/discrete.h"

JsonBuilder *json_start(void)
{
    return json_builder_begin_object(json_builder_new());
}

char *json_finish(JsonBuilder *json, const Problem *problem)
{
    if (problem && problem_is_discrete(problem))
        json_add_boolean(json, "relaxation", true);
    g_autoptr(JsonNode) root = json_builder_get_root(json_builder_end_object(json));
    g_autofree char *text = json_to_string(root, TRUE);
    return g_strconcat(text, "\n", NULL);
}

void json_add_string(JsonBuilder *json, const char *key, const char *text)
{
    if (key)
        json_builder_set_member_name(json, key);
    if (text)
        json_builder_add_string_value(json, text);
    else
        json_builder_add_null_value(json);
}

void json_add_number(JsonBuilder *json, const char *key, mpq_srcptr number)
{
    g_autofree char *text = rational_to_string(number);
    json_add_string(json, key, text);
}

void json_add_boolean(JsonBuilder *json, const char *key, bool value)
{
    json_builder_add_boolean_value(json_builder_set_member_name(json, key), value);
}

void json_add_integer(JsonBuilder *json, const char *key, int value)
{
    json_builder_add_int_value(json_builder_set_member_name(json, key), value);
}

void json_begin_object(JsonBuilder *json, const char *key)
{
    json_builder_begin_object(key ? json_builder_set_member_name(json, key) : json);
}

void json_begin_array(JsonBuilder *json, const char *key)
{
    json_builder_begin_array(json_builder_set_member_name(json, key));
}

void json_add_by_variable(JsonBuilder *json, const char *key, const Problem *problem,
                          const Vector *values)
{
    json_begin_object(json, key);
    for (int j = 0; j < values->length; j++)
        json_add_number(json, problem_variable(problem, j)->name, values->at[j]);
    json_builder_end_object(json);
}

void json_add_by_row(JsonBuilder *json, const char *key, const Problem *problem,
                     const Vector *values)
{
    json_begin_object(json, key);
    for (int i = 0; i < values->length; i++)
        if (problem_constraint(problem, i)->kind == CONSTRAINT_ROW)
            json_add_number(json, problem_constraint(problem, i)->name, values->at[i]);
    json_builder_end_object(json);
}

/* A column goes by its variable's name, or its row's. */
static char *column_name(const EqualityForm *form, int column)
{
    const Column *named = &form->columns[column];
    if (named->kind == COLUMN_VARIABLE)
        return g_strdup(problem_variable(form->problem, named->variable)->name);
    const Constraint *constraint = problem_constraint(form->problem, named->constraint);
    g_autofree char *row =
        constraint->name
            ? g_strdup(constraint->name)
            : g_strdup_printf(
                  "upper(%s)",
                  problem_variable(form->problem, constraint->terms->entries[0].index)->name);
    return named->kind == COLUMN_SLACK ? g_steal_pointer(&row)
                                       : g_strdup_printf("artificial(%s)", row);
}

void json_add_column(JsonBuilder *json, const char *key, const EqualityForm *form, int column)
{
    g_autofree char *name = column == NONE ? NULL : column_name(form, column);
    json_add_string(json, key, name);
}

void json_add_status(JsonBuilder *json, const char *key, Status status)
{
    static const char *const names[] = {[STATUS_OPTIMAL] = "optimal",
                                        [STATUS_INFEASIBLE] = "infeasible",
                                        [STATUS_UNBOUNDED] = "unbounded"};
    json_add_string(json, key, names[status]);
}

void json_add_limit(JsonBuilder *json, const char *key, const Range *range, End end,
                    mpq_srcptr base)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    mpq_add(value, base, range->ends[end].theta);
    if (limit_is_finite(&range->ends[end]))
        json_add_number(json, key, value);
    else
        json_add_string(json, key, end == END_LOW ? "-inf" : "inf");
}

void json_add_objective(JsonBuilder *json, const char *key, const Problem *problem, Status status,
                        mpq_srcptr value)
{
    if (status == STATUS_OPTIMAL)
        json_add_number(json, key, value);
    else if (status == STATUS_UNBOUNDED)
        json_add_string(json, key, problem->sense == SENSE_MINIMIZE ? "-inf" : "inf");
    else
        json_add_string(json, key, NULL);
}
