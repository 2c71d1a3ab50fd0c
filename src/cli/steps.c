#include "cli/command.h"
#include "report/integer-words.h"
#include "report/json.h"
#include "report/start-words.h"
#include "report/text.h"

#include <glib/gi18n.h>

/* After those of the simplex method itself. */
enum {
    METHOD_CUTS = N_METHODS,
    METHOD_BRANCH,
};

static char *rule_name;
static char *method_name;
static char *basis_names;
static char *notation_name;
static char *objective_place;
static char *objective_sign;
static gboolean shows_row_operations;
static gboolean escapes_cycles;
static gboolean visits_tie;
static gboolean compares_rules;

static char *order_name;
static int node_limit = LIMIT_TREE_NODES;

static int method;
static int order;
static WalkOptions walk_options;
static Notation notation;

static const GOptionEntry options[] = {
    {"rule", 0, 0, G_OPTION_ARG_STRING, &rule_name,
     N_("dantzig (the default), bland, greatest or steepest"), N_("RULE")},
    {"method", 0, 0, G_OPTION_ARG_STRING, &method_name,
     N_("primal (two-phase, the default), big-m, dual, cuts or branch"), N_("METHOD")},
    {"basis", 0, 0, G_OPTION_ARG_STRING, &basis_names, N_("Start from these variables and slacks"),
     N_("A,B")},
    {"escape-cycles", 0, 0, G_OPTION_ARG_NONE, &escapes_cycles,
     N_("Where a basis repeats, go on under Bland’s rule"), NULL},
    {"other-optimum", 0, 0, G_OPTION_ARG_NONE, &visits_tie,
     N_("At a tied optimum, make one more pivot"), NULL},
    {"compare", 0, 0, G_OPTION_ARG_NONE, &compares_rules, N_("Also count the pivots of every rule"),
     NULL},
    {"notation", 0, 0, G_OPTION_ARG_STRING, &notation_name,
     N_("tableau (the default), dictionary, canonical or matrix"), N_("NAME")},
    {"objective-row", 0, 0, G_OPTION_ARG_STRING, &objective_place,
     N_("bottom (the default) or top"), N_("PLACE")},
    {"objective-sign", 0, 0, G_OPTION_ARG_STRING, &objective_sign, N_("z-c (the default) or c-z"),
     N_("SIGN")},
    {"row-operations", 0, 0, G_OPTION_ARG_NONE, &shows_row_operations,
     N_("Show the row operations of each pivot"), NULL},
    {"order", 0, 0, G_OPTION_ARG_STRING, &order_name,
     N_("For branch: depth (the default), breadth or best"), N_("ORDER")},
    {"node-limit", 0, 0, G_OPTION_ARG_INT, &node_limit,
     N_("For branch: stop after this many nodes, 1000 unless given"), "N"},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{

    static const char *const methods[] = {
        [METHOD_TWO_PHASE] = "primal", [METHOD_BIG_M] = "big-m",   [METHOD_DUAL] = "dual",
        [METHOD_CUTS] = "cuts",        [METHOD_BRANCH] = "branch", NULL};
    static const char *const notations[N_NOTATIONS + 1] = {[NOTATION_TABLEAU] = "tableau",
                                                           [NOTATION_DICTIONARY] = "dictionary",
                                                           [NOTATION_CANONICAL] = "canonical",
                                                           [NOTATION_MATRIX] = "matrix"};
    int rule = 0;

    int kind = 0;
    int place = 0;
    int sign = 0;
    if (!command_choose("--rule", rule_name, rule_names, &rule, error) ||
        !command_choose("--method", method_name, methods, &method, error) ||
        !command_choose("--order", order_name,
                        (const char *const[]){"depth", "breadth", "best", NULL}, &order, error) ||
        !command_choose("--notation", notation_name, notations, &kind, error) ||
        !command_choose("--objective-row", objective_place,
                        (const char *const[]){"bottom", "top", NULL}, &place, error) ||
        !command_choose("--objective-sign", objective_sign,
                        (const char *const[]){"z-c", "c-z", NULL}, &sign, error))
        return false;
    walk_options = (WalkOptions){.method = (Method)method,
                                 .rule = (Rule)rule,
                                 .escapes_cycles = escapes_cycles,
                                 .visits_tie = visits_tie};
    notation = (Notation){(NotationKind)kind, place == 1, sign == 1};
    if (method >= METHOD_CUTS && (basis_names || compares_rules))
        return command_refuse(
            error, _("--basis and --compare are for the simplex method, not for cuts or branch."));
    return node_limit > 0 || command_refuse(error, _("--node-limit must be 1 or more."));
}

static bool is_not_dual_feasible(const Walk *walk)
{
    return walk_step(walk, 0)->phase == PHASE_DUAL && walk_ending(walk)->phase != PHASE_DUAL;
}

static char *run_branch(const Request *request, const Solution *relaxed)
{
    g_autoptr(Search) search = search_new(
        request->problem, &(SearchOptions){(Order)order, node_limit, NULL, relaxed->basis}, NULL);
    return request->wants_json ? json_of_tree(search) : text_of_tree(search, request->numbers);
}

/* With nothing to cut from, it takes a search to tell unbounded from infeasible. */
static Finding finding_of(const Cutting *cutting)
{
    g_autoptr(Search) search = cutting->end == CUTTING_NO_OPTIMUM
                                   ? search_quickly(cutting->problem, LIMIT_NODES, NULL)
                                   : NULL;
    if (search)
        return search->finding;
    return cutting->end == CUTTING_INTEGRAL     ? FINDING_OPTIMAL
           : cutting->end == CUTTING_INFEASIBLE ? FINDING_INFEASIBLE
                                                : FINDING_LIMIT;
}

static char *run_cuts(const Request *request, GError **error)
{
    if (request->problem->unions->len > 0) {
        command_refuse(error, words_no_cuts_for_unions());
        return NULL;
    }
    g_autoptr(Cutting) cutting = cutting_new(request->problem, NULL, NULL);
    return request->wants_json ? json_of_cutting(cutting, finding_of(cutting))
                               : text_of_cutting(cutting, request->numbers, notation);
}

static char *run(const Request *request, GError **error)
{
    g_autoptr(Study) study = study_new_undrawn(request->problem, NULL, error);
    if (!study)
        return NULL;
    if (method >= METHOD_CUTS)
        return method == METHOD_CUTS ? run_cuts(request, error)
                                     : run_branch(request, study->solution);
    command_notice_relaxation(request);
    const EqualityForm *form = study->solution->walk->form;
    g_autoptr(Typeset) set = typeset_new(request->problem, request->numbers);
    const char *complaint = NULL;
    g_autoptr(GArray) columns =
        basis_names ? read_column_names(set, form, basis_names, &complaint) : NULL;
    g_autoptr(Tour) tour = complaint ? NULL
                                     : tour_new(study,
                                                &(TourRequest){.walk = walk_options,
                                                               .start = columns,
                                                               .compares_rules = compares_rules},
                                                NULL);
    if (!tour || (columns && !tour->uses_start)) {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                            tour ? words_start(set, form, columns, tour->start) : complaint);
        return NULL;
    }
    if (is_not_dual_feasible(tour->route.walk))
        command_notice(request,
                       _("The first basis is not dual feasible, so the walk finds a feasible basis "
                         "and finishes with primal pivots. --method primal is the other way on."));
    return request->wants_json
               ? json_of_tour(tour)
               : text_of_tour(tour, request->numbers, notation, shows_row_operations);
}

const Command steps_command = {"steps", N_("Show the simplex method, pivot by pivot"), options,
                               check, run};
