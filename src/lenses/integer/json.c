/* Searches and cuts as JSON. */
#include "lenses/integer/json.h"

#include "lenses/sensitivity/json.h"
#include "text/json.h"

static void add_finding(Json *json, Finding finding)
{
    if (finding == FINDING_LIMIT)
        json_add_string(json, "status", "limit");
    else
        json_add_status(json, "status", (Status)finding);
}

static void add_bound(Json *json, const char *key, const Problem *problem, const Node *node)
{
    json_add_objective(json, key, problem, node ? node->status : STATUS_INFEASIBLE,
                       node ? node->bound : NULL);
}

static void add_standing(Json *json, const Standing *standing)
{
    add_finding(json, standing->finding);
    json_add_objective(json, "objective", standing->problem, standing->objective.status,
                       standing->objective.number);
    json_add_objective(json, "bound", standing->problem, standing->bound.status,
                       standing->bound.number);
}

char *json_of_standing(const Standing *standing, const Solution *relaxed, const Ranges *ranges,
                       const GPtrArray *one_sided)
{
    const Problem *problem = standing->problem;
    Json *json = json_start();
    add_standing(json, standing);
    json_add_boolean(json, "unique", standing->tie == TIE_NONE);
    json_add_objective(json, "relaxation_objective", problem,
                       relaxed ? relaxed->status : STATUS_INFEASIBLE,
                       relaxed ? relaxed->objective : NULL);
    json_add_integer(json, "nodes", standing->n_nodes);
    json_add_values(json, standing->point, relaxed, ranges, one_sided);
    if (standing->ray) {
        json_add_certificate(json, problem, &(Certificate){STATUS_UNBOUNDED, .ray = standing->ray});
    } else if (relaxed && relaxed->status != STATUS_UNBOUNDED) {
        json_add_certificate(json, problem, relaxed->certificate);
    } else {
        json_begin_object(json, "certificate");
        json_end_object(json);
    }
    return json_finish(json, NULL);
}

static void add_node(Json *json, const Problem *problem, const Node *node)
{
    static const char *const fates[] = {[FATE_OPEN] = "open",
                                        [FATE_BRANCHED] = "branched",
                                        [FATE_INFEASIBLE] = "infeasible",
                                        [FATE_PRUNED] = "pruned",
                                        [FATE_INTEGRAL] = "integral"};
    json_begin_object(json, NULL);
    json_add_integer(json, "node", node->number + 1);
    if (node->parent)
        json_add_integer(json, "parent", node->parent->number + 1);
    if (node->parent && node->split.is_union) {
        json_add_integer(json, "union", node->split.index + 1);
        json_add_integer(json, "piece", node->way + 1);
    } else if (node->parent) {
        json_add_string(json, "variable", problem_variable(problem, node->split.index)->name);
        json_add_number(json, node->way == 0 ? "at_most" : "at_least", node->limit);
    }
    add_bound(json, "bound", problem, node);
    if (node->point)
        json_add_by_variable(json, "point", problem, node->point);
    json_add_string(json, "fate", fates[node->fate]);
    json_end_object(json);
}

char *json_of_tree(const Search *search)
{
    Json *json = json_start();
    g_autoptr(Standing) standing = search_standing(search, search->problem);
    add_standing(json, standing);
    if (search_incumbent(search))
        json_add_by_variable(json, "point", search->problem, search_incumbent(search)->point);
    json_begin_array(json, "nodes");
    for (int k = 0; k < (int)search->nodes->len; k++)
        add_node(json, search->problem, search_node(search, k));
    json_end_array(json);
    return json_finish(json, NULL);
}

static void add_inequality(Json *json, const Problem *problem, const Constraint *row)
{
    json_begin_object(json, "terms");
    for (int k = 0; k < row->terms->length; k++)
        json_add_number(json, problem_variable(problem, row->terms->entries[k].index)->name,
                        row->terms->entries[k].value);
    json_end_object(json);
    json_add_number(json, "rhs", row->rhs);
}

char *json_of_cutting(const Cutting *cutting, Finding finding)
{
    const Problem *problem = cutting->problem;
    Json *json = json_start();
    add_finding(json, finding);
    json_begin_array(json, "cuts");
    const Round *round = NULL;
    for (int k = 0; k < (int)cutting->rounds->len && (round = cutting_round(cutting, k))->cut;
         k++) {
        json_begin_object(json, NULL);
        add_inequality(json, problem, round->cut->constraint);
        json_end_object(json);
    }
    json_end_array(json);
    if (round && !round->cut) {
        g_auto(mpq_t) value = RATIONAL_ZERO;
        problem_objective_at(value, problem, round->point);
        json_add_number(json, finding == FINDING_OPTIMAL ? "objective" : "bound", value);
        json_add_by_variable(json, "point", problem, round->point);
    }
    return json_finish(json, NULL);
}
