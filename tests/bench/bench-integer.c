/* Knapsacks of 30 items and 10 × 10 assignments, beside glpsol. Each must take at most a second. */
#include "bench/stopwatch.h"

#include <glib/gstdio.h>
#include <stdbool.h>

enum {
    N_ITEMS = 30,
    N_WORKERS = 10,
    N_SEEDS = 5,
};

/* The parts that Cornerpoint's language and CPLEX's have in common. */
typedef struct {
    GString *head; /* the objective and the rows */
    GPtrArray *names;
} Model;

static void make_knapsack(Model model, GRand *random, int kind)
{
    g_autoptr(GString) row = g_string_new(NULL);
    int total = 0;
    g_string_append(model.head, "maximize\n");
    for (int j = 1; j <= N_ITEMS; j++) {
        const int weight = g_rand_int_range(random, 1, 1001);
        const int profits[] = {g_rand_int_range(random, 1, 1001), weight + 100, weight};
        g_string_append_printf(model.head, " + %d x%d", profits[kind], j);
        g_string_append_printf(row, " + %d x%d", weight, j);
        g_ptr_array_add(model.names, g_strdup_printf("x%d", j));
        total += weight;
    }
    g_string_append_printf(model.head, "\nsubject to\n%s <= %d\n", row->str, total / 2);
}

static void make_assignment(Model model, GRand *random, int kind G_GNUC_UNUSED)
{
    g_string_append(model.head, "minimize\n");
    for (int k = 0; k < N_WORKERS * N_WORKERS; k++) {
        g_string_append_printf(model.head, " + %d x%d", g_rand_int_range(random, 1, 100), k);
        g_ptr_array_add(model.names, g_strdup_printf("x%d", k));
    }
    g_string_append(model.head, "\nsubject to\n");
    for (int line = 0; line < 2 * N_WORKERS; line++) {
        for (int k = 0; k < N_WORKERS; k++)
            g_string_append_printf(model.head, " + x%d",
                                   line < N_WORKERS ? line * N_WORKERS + k
                                                    : k * N_WORKERS + line - N_WORKERS);
        g_string_append(model.head, " = 1\n");
    }
}

static Timing time_on(const char *text, const char *program, const char *option)
{
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("model-XXXXXX", &path, NULL), NULL);
    g_file_set_contents(path, text, -1, NULL);
    const Timing timing = time_program((const char *const[]){program, option, path, NULL}, 3);
    g_remove(path);
    return timing;
}

/* Whether both found the same optimum. */
static bool race(Model model, double seconds[2])
{
    g_ptr_array_add(model.names, NULL);
    g_autofree char *with_commas = g_strjoinv(", ", (char **)model.names->pdata);
    g_autofree char *with_spaces = g_strjoinv(" ", (char **)model.names->pdata);
    g_autofree char *lpp = g_strdup_printf("%s%s binary\n", model.head->str, with_commas);
    g_autofree char *cplex = g_strdup_printf("%sbinary\n%s\nend\n", model.head->str, with_spaces);
    g_auto(Timing) ours = time_on(lpp, g_getenv("CORNERPOINT_CLI"), "solve");
    g_auto(Timing) theirs = time_on(cplex, "glpsol", "--lp");
    seconds[0] = MAX(seconds[0], ours.seconds);
    seconds[1] = MAX(seconds[1], theirs.seconds);
    const char *optimum = ours.status == 0 && g_str_has_prefix(ours.out, "Optimal: z = ")
                              ? strchr(ours.out, '=')
                              : NULL;
    const char *reference = theirs.status == 0 ? g_strrstr(theirs.out, "mip =") : NULL;
    return optimum && reference &&
           g_ascii_strtod(optimum + 1, NULL) == g_ascii_strtod(strchr(reference, '=') + 1, NULL);
}

static bool measure(const char *name, void (*make)(Model, GRand *, int), int kind)
{
    double seconds[2] = {0, 0};
    bool agrees = true;
    for (guint32 seed = 1; seed <= N_SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(GString) head = g_string_new(NULL);
        g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
        make((Model){head, names}, random, kind);
        agrees &= race((Model){head, names}, seconds);
    }
    g_print("%-36s slowest of %d: %.3f s   glpsol %.3f s%s%s\n", name, N_SEEDS, seconds[0],
            seconds[1], seconds[0] > 1 ? "   OVER 1 s" : "", agrees ? "" : "   THE OPTIMA DIFFER");
    return agrees && seconds[0] <= 1;
}

int main(void)
{
    bool is_fast = measure("Knapsack, random profits", make_knapsack, 0);
    is_fast &= measure("Knapsack, profit = weight + 100", make_knapsack, 1);
    is_fast &= measure("Knapsack, profit = weight", make_knapsack, 2);
    is_fast &= measure("Assignment", make_assignment, 0);
    return is_fast ? EXIT_SUCCESS : EXIT_FAILURE;
}
