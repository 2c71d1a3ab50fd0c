/* Usage: bench-solve [FOLDER]
 * The examples beside glpsol, and each MPS file in the folder: with its ranges, beside QSopt_ex's
 * esolver, and beside SoPlex in exact mode if it is on the path. */
#include "bench/stopwatch.h"

#include <glib/gstdio.h>
#include <stdbool.h>
#include <string.h>

enum {
    MOST_MEGABYTES = 300,
    N_CLASSROOM_RUNS = 40,
};

static int compare_paths(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static GPtrArray *list_files(const char *folder, const char *mark)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));)
        if (strstr(name, mark))
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    g_ptr_array_sort(paths, compare_paths);
    return paths;
}

/* Both read the same file, and print their solution. They take turns, so as to share any noise. */
static bool race_in_class(const char *cli)
{
    g_autoptr(GPtrArray) examples = list_files(SOURCE_ROOT "/data/examples", ".lpp");
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("model-XXXXXX.lp", &path, NULL), NULL);
    double totals[2] = {0, 0};
    for (guint k = 0; k < examples->len; k++) {
        g_auto(Timing) model = time_program(
            (const char *const[]){cli, "convert", "--to", "cplex", examples->pdata[k], NULL}, 1);
        g_file_set_contents(path, model.out, -1, NULL);
        double best[2] = {G_MAXDOUBLE, G_MAXDOUBLE};
        for (int run = 0; run < N_CLASSROOM_RUNS; run++) {
            g_auto(Timing) ours = time_program((const char *const[]){cli, "solve", path, NULL}, 1);
            g_auto(Timing) theirs =
                time_program((const char *const[]){"glpsol", "--tmlim", "1", "-o", "/dev/stdout",
                                                   "--lp", path, NULL},
                             1);
            best[0] = MIN(best[0], ours.seconds);
            best[1] = MIN(best[1], theirs.seconds);
        }
        totals[0] += best[0];
        totals[1] += best[1];
    }
    g_remove(path);
    g_print("%u examples: %.2f ms each, glpsol %.2f ms, ratio %.2f\n", examples->len,
            1000 * totals[0] / examples->len, 1000 * totals[1] / examples->len,
            totals[0] / totals[1]);
    return totals[0] <= totals[1];
}

/* Our time for a plain solve, and the other's, over the files that it could solve. */
typedef struct {
    const char *name;
    const char *const *command;
    int n_files;
    double ours;
    double theirs;
} Rival;

static void time_rival(Rival *rival, const char *path, double ours)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)rival->command);
    g_strv_builder_add(builder, path);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    g_auto(Timing) timing = time_program((const char *const *)argv, 1);
    if (timing.status != 0)
        return;
    g_print("   %s %6.2f s", rival->name, timing.seconds);
    rival->n_files++;
    rival->ours += ours;
    rival->theirs += timing.seconds;
}

/* All read the same file, which is unzipped since esolver reads no gzip. */
static bool race_on_folder(const char *cli, const char *folder)
{
    const double most_for_ranges = 5;
    const double most_of_esolver = 0.75;
    Rival rivals[] = {{"esolver", (const char *const[]){"esolver", NULL}},
                      {"SoPlex", (const char *const[]){"soplex", "--readmode=1", "--solvemode=2",
                                                       "-f0", "-o0", NULL}}};
    g_autoptr(GPtrArray) paths = list_files(folder, ".mps");
    g_autofree char *copy = NULL;
    g_close(g_file_open_tmp("model-XXXXXX.mps", &copy, NULL), NULL);
    double totals[2] = {0, 0};
    double megabytes = 0;
    bool is_fine = paths->len > 0;
    for (guint k = 0; k < paths->len; k++) {
        g_auto(Timing) text =
            time_program((const char *const[]){"gzip", "-dcf", paths->pdata[k], NULL}, 1);
        g_file_set_contents(copy, text.out, -1, NULL);
        g_auto(Timing) plain =
            time_program((const char *const[]){cli, "solve", "--json", copy, NULL}, 1);
        g_auto(Timing) ranged =
            time_program((const char *const[]){cli, "solve", "--json", "--ranges", copy, NULL}, 1);
        g_autofree char *name = g_path_get_basename(paths->pdata[k]);
        g_print("%-16s %5.2f s   with ranges %5.2f s %4.0f MB", name, plain.seconds, ranged.seconds,
                ranged.megabytes);
        for (size_t r = 0; r < G_N_ELEMENTS(rivals); r++)
            time_rival(&rivals[r], copy, plain.seconds);
        g_print("%s\n", plain.status == 0 && ranged.status == 0 ? "" : "   FAILED");
        is_fine &= plain.status == 0 && ranged.status == 0;
        totals[0] += plain.seconds;
        totals[1] += ranged.seconds;
        megabytes = MAX(megabytes, MAX(plain.megabytes, ranged.megabytes));
    }
    g_remove(copy);
    g_print("%u files: %.2f s, with ranges %.2f s, ratio %.2f; at most %.0f MB\n", paths->len,
            totals[0], totals[1], totals[1] / totals[0], megabytes);
    for (const Rival *rival = rivals; rival < rivals + G_N_ELEMENTS(rivals); rival++)
        if (rival->n_files > 0)
            g_print("%d files: %.2f s, %s %.2f s, ratio %.2f\n", rival->n_files, rival->ours,
                    rival->name, rival->theirs, rival->ours / rival->theirs);
    return is_fine && megabytes <= MOST_MEGABYTES && totals[1] <= most_for_ranges * totals[0] &&
           rivals[0].ours <= most_of_esolver * rivals[0].theirs;
}

int main(int argc, char **argv)
{
    const char *cli = CLI_PATH;
    const bool is_quick = race_in_class(cli);
    return (argc < 2 || race_on_folder(cli, argv[1])) && is_quick ? EXIT_SUCCESS : EXIT_FAILURE;
}
