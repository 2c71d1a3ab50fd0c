#include "text/json.h"

#include "model/discrete.h"

struct Json {
    GString *out;
    int depth;
    bool is_empty; /* the open object or array */
};

static void write_string(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\' || *text == '\n')
            g_string_append_c(g_string_append_c(out, '\\'), *text == '\n' ? 'n' : *text);
        else if ((guchar)*text < ' ')
            g_string_append_printf(out, "\\u%04x", *text);
        else
            g_string_append_c(out, *text);
    }
    g_string_append_c(out, '"');
}

static void start_line(Json *json)
{
    g_string_append_c(json->out, '\n');
    for (int k = 0; k < json->depth; k++)
        g_string_append(json->out, "  ");
}

/* Returns the text, ready for the value. */
static GString *start_member(Json *json, const char *key)
{
    g_string_append(json->out, json->is_empty ? "" : ",");
    json->is_empty = false;
    start_line(json);
    if (key)
        write_string(json->out, key);
    return g_string_append(json->out, key ? " : " : "");
}

static void begin(Json *json, const char *key, char bracket)
{
    g_string_append_c(start_member(json, key), bracket);
    json->depth++;
    json->is_empty = true;
}

static void end(Json *json, char bracket)
{
    json->depth--;
    if (!json->is_empty)
        start_line(json);
    json->is_empty = false;
    g_string_append_c(json->out, bracket);
}

Json *json_start(void)
{
    return g_memdup2(&(Json){g_string_new("{"), 1, true}, sizeof(Json));
}

char *json_finish(Json *json, const Problem *problem)
{
    if (problem && problem_is_discrete(problem))
        json_add_boolean(json, "relaxation", true);
    json_end_object(json);
    char *text = g_string_free(g_string_append_c(json->out, '\n'), FALSE);
    g_free(json);
    return text;
}

void json_add_string(Json *json, const char *key, const char *text)
{
    if (text)
        write_string(start_member(json, key), text);
    else
        g_string_append(start_member(json, key), "null");
}

void json_add_number(Json *json, const char *key, mpq_srcptr number)
{
    g_autofree char *text = rational_to_string(number);
    json_add_string(json, key, text);
}

void json_add_boolean(Json *json, const char *key, bool value)
{
    g_string_append(start_member(json, key), value ? "true" : "false");
}

void json_add_integer(Json *json, const char *key, int value)
{
    g_string_append_printf(start_member(json, key), "%d", value);
}

void json_begin_object(Json *json, const char *key)
{
    begin(json, key, '{');
}

void json_end_object(Json *json)
{
    end(json, '}');
}

void json_begin_array(Json *json, const char *key)
{
    begin(json, key, '[');
}

void json_end_array(Json *json)
{
    end(json, ']');
}

void json_add_by_variable(Json *json, const char *key, const Problem *problem, const Vector *values)
{
    json_begin_object(json, key);
    for (int j = 0; j < values->length; j++)
        json_add_number(json, problem_variable(problem, j)->name, values->at[j]);
    json_end_object(json);
}

static void json_add_by_row(Json *json, const char *key, const Problem *problem,
                            const Vector *values)
{
    json_begin_object(json, key);
    for (int i = 0; i < values->length; i++)
        if (problem_constraint(problem, i)->kind == CONSTRAINT_ROW)
            json_add_number(json, problem_constraint(problem, i)->name, values->at[i]);
    json_end_object(json);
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

void json_add_column(Json *json, const char *key, const EqualityForm *form, int column)
{
    g_autofree char *name = column == NONE ? NULL : column_name(form, column);
    json_add_string(json, key, name);
}

void json_add_status(Json *json, const char *key, Status status)
{
    static const char *const names[] = {[STATUS_OPTIMAL] = "optimal",
                                        [STATUS_INFEASIBLE] = "infeasible",
                                        [STATUS_UNBOUNDED] = "unbounded"};
    json_add_string(json, key, names[status]);
}

void json_add_objective(Json *json, const char *key, const Problem *problem, Status status,
                        mpq_srcptr value)
{
    if (status == STATUS_OPTIMAL)
        json_add_number(json, key, value);
    else if (status == STATUS_UNBOUNDED)
        json_add_string(json, key, problem->sense == SENSE_MINIMIZE ? "-inf" : "inf");
    else
        json_add_string(json, key, NULL);
}

void json_add_certificate(Json *json, const Problem *problem, const Certificate *proof)
{
    json_begin_object(json, "certificate");
    if (proof->status == STATUS_UNBOUNDED)
        json_add_by_variable(json, "ray", problem, proof->ray);
    else
        json_add_by_row(json, proof->status == STATUS_OPTIMAL ? "dual" : "farkas", problem,
                        proof->multipliers);
    json_end_object(json);
}

char *json_of_text(const char *text)
{
    Json *json = json_start();
    json_add_string(json, "text", text);
    return json_finish(json, NULL);
}
