#include "lenses/simplex/run.h"

#include "solve/bounded-proof.h"

/* Whether a method can set out from there: only the dual method mends an infeasible basis. */
static bool start_suits(const Start *start, Method method)
{
    return start->kind == START_FEASIBLE ||
           (start->kind == START_INFEASIBLE && method == METHOD_DUAL);
}

/* The solve has made the ordinary walk already, unless it left its rule or rounded. */
static bool is_the_solvers(const Walk *walk, const WalkOptions *options)
{
    if (options->method != METHOD_TWO_PHASE || options->start || options->choices ||
        options->visits_tie || walk_length(walk) > LIMIT_STEPS || bounded_is_needed(walk->form))
        return false;
    for (int k = 0; k < walk_length(walk); k++)
        if (walk_step(walk, k)->rule != options->rule)
            return false;
    return true;
}

Route route_follow(const Study *study, const WalkOptions *options, Progress *progress)
{
    g_assert(!options->must_finish);
    const Walk *solvers = study->solution->walk;
    const bool has_points = study->picture || solvers->form->n_equations <= MOST_CAREFUL_EQUATIONS;
    Route route = {NULL, NULL, NULL};
    /* Finding the points of the solver's walk proves its bases regular. */
    if (has_points && is_the_solvers(solvers, options))
        route.points = walk_points(solvers, walk_length(solvers), progress);
    route.walk = route.points ? walk_ref(solvers) : simplex_walk(solvers->form, options, progress);
    if (route.walk && has_points && !route.points)
        route.points = walk_points(route.walk, walk_length(route.walk), progress);
    if (route.points && study->picture)
        route.path = picture_project_all(study->picture, route.points);
    return route;
}

void route_clear(Route *route)
{
    g_clear_pointer(&route->walk, walk_unref);
    g_clear_pointer(&route->points, g_ptr_array_unref);
    g_clear_pointer(&route->path, g_ptr_array_unref);
}

static bool are_columns_of(const GArray *columns, const EqualityForm *form)
{
    for (guint k = 0; k < columns->len; k++)
        if (g_array_index(columns, int, k) >= form->n_real)
            return false;
    return true;
}

SimplexRun *simplex_run_new(const Study *study, const RunRequest *request, Progress *progress)
{
    const EqualityForm *form = study->solution->walk->form;
    g_autoptr(SimplexRun) simplex = g_new0(SimplexRun, 1);
    simplex->study = study_ref(study);
    if (request->start && are_columns_of(request->start, form))
        simplex->start = start_new(form, request->start, true);
    simplex->start_columns = simplex->start ? g_array_ref(request->start) : NULL;
    simplex->uses_start = simplex->start && start_suits(simplex->start, request->walk.method);

    WalkOptions options = request->walk;
    options.start = simplex->uses_start ? simplex->start->basis->basic : NULL;
    options.choices = request->choices;
    simplex->route = route_follow(study, &options, progress);
    for (options.rule = 0; request->compares_rules && options.rule < N_RULES; options.rule++)
        simplex->by_rule[options.rule] = route_follow(study, &options, progress);
    if (progress_is_cancelled(progress))
        return NULL;

    simplex->proof = walk_certificate(simplex->route.walk);
    if (simplex->proof && !certificate_holds(simplex->proof, study->problem, NULL))
        g_clear_pointer(&simplex->proof, certificate_free);
    return g_steal_pointer(&simplex);
}

void simplex_run_free(SimplexRun *simplex)
{
    route_clear(&simplex->route);
    for (Rule rule = 0; rule < N_RULES; rule++)
        route_clear(&simplex->by_rule[rule]);
    g_clear_pointer(&simplex->start_columns, g_array_unref);
    g_clear_pointer(&simplex->start, start_free);
    g_clear_pointer(&simplex->proof, certificate_free);
    study_unref(simplex->study);
    g_free(simplex);
}
