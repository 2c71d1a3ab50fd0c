#include "lenses/simplex/exercise.h"
#include "cli/command.h"
#include "language/writer.h"
#include "text/json.h"

static char *kind_name;
static int kind;
static int seed = NONE;
static int n_variables = FEWEST_EXERCISE_VARIABLES;

static const GOptionEntry options[] = {
    {"kind", 0, 0, G_OPTION_ARG_STRING, &kind_name,
     N_("plain (the default), phase-one, degenerate, tied, unbounded or infeasible"), N_("KIND")},
    {"seed", 0, 0, G_OPTION_ARG_INT, &seed, N_("The exercise’s number; by default, any"),
     N_("NUMBER")},
    {"variables", 0, 0, G_OPTION_ARG_INT, &n_variables, N_("2 (the default), 3 or 4"), N_("COUNT")},
    G_OPTION_ENTRY_NULL,
};

static bool check(GError **error)
{
    static const char *const kinds[N_EXERCISE_KINDS + 1] = {
        [EXERCISE_PLAIN] = "plain",           [EXERCISE_PHASE_ONE] = "phase-one",
        [EXERCISE_DEGENERATE] = "degenerate", [EXERCISE_TIED] = "tied",
        [EXERCISE_UNBOUNDED] = "unbounded",   [EXERCISE_INFEASIBLE] = "infeasible"};
    if (seed == NONE)
        seed = g_random_int_range(1, 10000);
    if (seed < 0 || seed > MOST_EXERCISE_SEED || n_variables < FEWEST_EXERCISE_VARIABLES ||
        n_variables > MOST_EXERCISE_VARIABLES)
        return refuse_option(error, _("--seed is from 0 to 999999, and --variables from 2 to 4."));
    return command_choose("--kind", kind_name, kinds, &kind, error);
}

static char *run(const Request *request, GError **error G_GNUC_UNUSED)
{
    g_autoptr(Problem) problem = exercise_new((ExerciseKind)kind, n_variables, seed);
    g_autofree char *text = lpp_write(problem);
    return request->wants_json ? json_of_text(text) : g_steal_pointer(&text);
}

const Command exercise_command = {
    "exercise", N_("Make up a problem to practise on (takes no FILE)"),
    {options},  check,
    run,        .takes_no_file = true};
