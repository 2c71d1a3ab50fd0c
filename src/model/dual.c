#include "model/dual.h"

#include <string.h>

static const char DUAL_OBJECTIVE[] = "w";

static bool has_variable(const Problem *problem, const char *name)
{
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (g_ascii_strcasecmp(problem_variable(problem, j)->name, name) == 0)
            return true;
    return false;
}

static bool uses_letter(const Problem *problem, const char *letter)
{
    for (int j = 0; j < problem_n_variables(problem); j++) {
        const char *name = problem_variable(problem, j)->name;
        if (name_letter_length(name) == strlen(letter) &&
            g_ascii_strncasecmp(name, letter, strlen(letter)) == 0)
            return true;
    }
    return false;
}

static const char *choose_letter(const Problem *primal)
{
    static const char *const letters[] = {"y", "u", "p", "λ", "π"};
    size_t k = 0;
    while (k + 1 < G_N_ELEMENTS(letters) && uses_letter(primal, letters[k]))
        k++;
    return letters[k];
}

static bool is_plain_name(const char *name)
{
    return g_regex_match_simple("^\\pL[\\pL\\d_]*'*$", name, 0, 0);
}

/* A dual's rows bear the names of the primal's variables, which its own dual then takes back. */
static bool is_a_dual(const Problem *problem)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        if (row->kind != CONSTRAINT_SIGN &&
            !(row->source.is_labelled && row->name && is_plain_name(row->name) &&
              g_hash_table_add(names, g_utf8_casefold(row->name, -1))))
            return false;
    }
    for (int j = 0; j < problem_n_variables(problem); j++) {
        const char *name = problem_variable(problem, j)->name;
        if (name_letter_length(name) == 0 || !name[name_letter_length(name)])
            return false;
    }
    return g_str_equal(problem->objective_name, DUAL_OBJECTIVE) && g_hash_table_size(names) > 0;
}

/* The first sign restriction of a variable shapes its row. Any other is priced like a bound. */
static void add_variables(Dual *dual, bool takes_names_back)
{
    const Problem *primal = dual->primal;
    const char *letter = choose_letter(primal);
    int count = 0;
    for (int i = 0; i < problem_n_constraints(primal); i++) {
        const Constraint *priced = problem_constraint(primal, i);
        if (priced->kind == CONSTRAINT_SIGN && priced->relation != RELATION_EQUAL &&
            dual->sign_of[priced->terms->entries[0].index] == NONE) {
            dual->sign_of[priced->terms->entries[0].index] = i;
            continue;
        }
        g_autofree char *name = g_strdup_printf("%s%d", letter, count + 1);
        problem_add_variable(dual->problem, takes_names_back && priced->name ? priced->name : name);
        if (!rational_is_zero(priced->rhs))
            mpq_set(sparse_append(dual->problem->costs, count), priced->rhs);
        dual->problem->objective_has_decimals |= priced->source.has_decimals;
        dual->constraint_of[count++] = i;
    }
    if (count == 0) {
        problem_add_variable(dual->problem, letter);
        dual->constraint_of[0] = NONE;
    }
}

static void add_rows(Dual *dual, bool takes_names_back)
{
    const Problem *primal = dual->primal;
    const int first_colour = problem_next_colour(primal);
    g_autoptr(Vector) costs = sparse_to_vector(primal->costs, problem_n_variables(primal));
    for (int j = 0; j < costs->length; j++) {
        const int sign = dual->sign_of[j];
        const int relation =
            sign == NONE ? RELATION_EQUAL
                         : problem_sense_sign(primal) * problem_constraint(primal, sign)->relation;
        Constraint *row =
            constraint_new(CONSTRAINT_ROW, sparse_new(), (Relation)relation, costs->at[j]);
        row->name = takes_names_back ? g_strdup_printf("c%d", j + 1)
                                     : g_strdup(problem_variable(primal, j)->name);
        row->colour = first_colour + j;
        row->source.is_labelled = !takes_names_back;
        row->source.has_decimals =
            primal->objective_has_decimals || dual->problem->objective_has_decimals;
        problem_add_constraint(dual->problem, row);
    }
}

static void add_column(Dual *dual, int variable)
{
    const Constraint *priced = problem_constraint(dual->primal, dual->constraint_of[variable]);
    for (int k = 0; k < priced->terms->length; k++) {
        const Entry *entry = &priced->terms->entries[k];
        mpq_set(sparse_append(problem_constraint(dual->problem, entry->index)->terms, variable),
                entry->value);
    }
    const int sign = dual_variable_sign(dual, variable);
    if (sign == 0)
        return;
    Constraint *restriction = constraint_new_sign(variable);
    restriction->relation = sign > 0 ? RELATION_AT_LEAST : RELATION_AT_MOST;
    restriction->colour = priced->colour;
    problem_add_constraint(dual->problem, restriction);
}

static void name_objective(Dual *dual)
{
    const bool goes_back = g_str_equal(dual->primal->objective_name, DUAL_OBJECTIVE) ||
                           has_variable(dual->primal, DUAL_OBJECTIVE);
    if (!goes_back) {
        g_free(dual->problem->objective_name);
        dual->problem->objective_name = g_strdup(DUAL_OBJECTIVE);
    }
}

Dual *dual_new(const Problem *primal)
{
    Dual *dual = g_new(Dual, 1);
    *dual =
        (Dual){problem_ref(primal), problem_new(), g_new0(int, problem_n_constraints(primal) + 1),
               g_new0(int, problem_n_variables(primal))};
    for (int j = 0; j < problem_n_variables(primal); j++)
        dual->sign_of[j] = NONE;
    dual->problem->sense = problem_sense_sign(primal) > 0 ? SENSE_MINIMIZE : SENSE_MAXIMIZE;
    mpq_set(dual->problem->constant, primal->constant);
    name_objective(dual);

    const bool takes_names_back = is_a_dual(primal);
    add_variables(dual, takes_names_back);
    add_rows(dual, takes_names_back);
    for (int k = 0; k < problem_n_variables(dual->problem); k++)
        if (dual->constraint_of[k] != NONE)
            add_column(dual, k);
    return dual;
}

void dual_free(Dual *dual)
{
    problem_unref(dual->primal);
    problem_unref(dual->problem);
    g_free(dual->constraint_of);
    g_free(dual->sign_of);
    g_free(dual);
}

int dual_variable_sign(const Dual *dual, int variable)
{
    g_assert(variable >= 0 && variable < problem_n_variables(dual->problem));
    const int priced = dual->constraint_of[variable];
    return priced == NONE ? 0
                          : problem_sense_sign(dual->primal) *
                                problem_constraint(dual->primal, priced)->relation;
}

Vector *dual_point(const Dual *dual, const Vector *multipliers)
{
    g_assert(multipliers->length == problem_n_constraints(dual->primal));
    Vector *point = vector_new(problem_n_variables(dual->problem));
    for (int k = 0; k < point->length; k++)
        if (dual->constraint_of[k] != NONE)
            mpq_set(point->at[k], multipliers->at[dual->constraint_of[k]]);
    return point;
}
