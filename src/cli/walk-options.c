#include "cli/options.h"
#include "lenses/simplex/start-words.h"

#include <glib/gi18n.h>

static char *rule_name;
static char *method_name;
static char *basis_names;
static char *order_name;
static gboolean escapes_cycles;
static gboolean visits_tie;
static gboolean compares_rules;
static int node_limit = LIMIT_TREE_NODES;

static int rule;
static int method;
static int order;

const GOptionEntry walk_entries[] = {
    {"rule", 0, 0, G_OPTION_ARG_STRING, &rule_name,
     N_("dantzig (the default), bland, greatest or steepest"), N_("RULE")},
    {"method", 0, 0, G_OPTION_ARG_STRING, &method_name,
     N_("primal (two-phase, the default), big-m, dual, cuts or branch"), N_("METHOD")},
    {"basis", 0, 0, G_OPTION_ARG_STRING, &basis_names,
     N_("Start from these variables and slacks, or columns counted from 1"), N_("A,B")},
    {"escape-cycles", 0, 0, G_OPTION_ARG_NONE, &escapes_cycles,
     N_("Where a basis repeats, go on under Bland’s rule"), NULL},
    {"other-optimum", 0, 0, G_OPTION_ARG_NONE, &visits_tie,
     N_("At a tied optimum, make one more pivot"), NULL},
    {"compare", 0, 0, G_OPTION_ARG_NONE, &compares_rules, N_("Also count the pivots of every rule"),
     NULL},
    {"order", 0, 0, G_OPTION_ARG_STRING, &order_name,
     N_("For branch: depth (the default), breadth or best"), N_("ORDER")},
    {"node-limit", 0, 0, G_OPTION_ARG_INT, &node_limit,
     N_("For branch: stop after this many nodes, 1000 unless given"), "N"},
    G_OPTION_ENTRY_NULL,
};

bool walk_options_check(GError **error)
{
    const char *methods[] = {[METHOD_CUTS] = "cuts", [METHOD_BRANCH] = "branch", NULL};
    for (Method each = 0; each < N_METHODS; each++)
        methods[each] = method_names[each];
    if (!command_choose("--rule", rule_name, rule_names, &rule, error) ||
        !command_choose("--method", method_name, methods, &method, error) ||
        !command_choose("--order", order_name,
                        (const char *const[]){"depth", "breadth", "best", NULL}, &order, error))
        return false;
    if (method >= METHOD_CUTS && (basis_names || compares_rules))
        return command_refuse(
            error, _("--basis and --compare are for the simplex method, not for cuts or branch."));
    return node_limit > 0 || command_refuse(error, _("--node-limit must be 1 or more."));
}

static bool is_not_dual_feasible(const Walk *walk)
{
    return walk_step(walk, 0)->phase == PHASE_DUAL && walk_ending(walk)->phase != PHASE_DUAL;
}

int walk_options_method(void)
{
    return method;
}

bool walk_options_are_given(void)
{
    return rule_name || method_name || basis_names || escapes_cycles || visits_tie ||
           compares_rules;
}

Search *walk_options_search(const Solution *relaxed)
{
    return search_new(relaxed->problem,
                      &(SearchOptions){(Order)order, node_limit, NULL, relaxed->basis}, NULL);
}

SimplexRun *walk_options_run(const Request *request, const Study *study, GError **error)
{
    const WalkOptions walk_options = {(Method)method, (Rule)rule, .escapes_cycles = escapes_cycles,
                                      .visits_tie = visits_tie};
    const EqualityForm *form = study->solution->walk->form;
    g_autoptr(Typeset) set = typeset_new(request->problem, request->numbers);
    const char *complaint = NULL;
    g_autoptr(GArray) columns =
        basis_names ? read_column_names(set, form, basis_names, &complaint) : NULL;
    g_autoptr(SimplexRun) simplex =
        complaint ? NULL
                  : simplex_run_new(study,
                                    &(RunRequest){.walk = walk_options,
                                                  .start = columns,
                                                  .compares_rules = compares_rules},
                                    NULL);
    if (!simplex || (columns && !simplex->uses_start)) {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                            simplex ? words_start(set, form, columns, simplex->start) : complaint);
        return NULL;
    }
    if (is_not_dual_feasible(simplex->route.walk))
        command_notice(request,
                       _("The first basis is not dual feasible, so the walk finds a feasible basis "
                         "and finishes with primal pivots. --method primal is the other way on."));
    return g_steal_pointer(&simplex);
}
