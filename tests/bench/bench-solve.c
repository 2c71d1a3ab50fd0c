/* Usage: bench-solve [FOLDER]
 * The examples beside glpsol, and each MPS file in the folder beside QSopt_ex's esolver. */
#include "bench/stopwatch.h"

#include <glib/gstdio.h>
#include <stdbool.h>
#include <string.h>

enum {
    MOST_RATIO = 3,
    MOST_SECONDS = 10,
    MOST_MEGABYTES = 500,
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

/* esolver reads no gzip. */
static Timing time_esolver(const char *path)
{
    g_auto(Timing) plain = time_program((const char *const[]){"gzip", "-dcf", path, NULL}, 1);
    g_autofree char *copy = NULL;
    g_close(g_file_open_tmp("model-XXXXXX.mps", &copy, NULL), NULL);
    g_file_set_contents(copy, plain.out, -1, NULL);
    const Timing timing = time_program((const char *const[]){"esolver", copy, NULL}, 1);
    g_remove(copy);
    return timing;
}

static bool race_on_folder(const char *cli, const char *folder)
{
    g_autoptr(GPtrArray) paths = list_files(folder, ".mps");
    double totals[2] = {0, 0};
    bool is_fine = paths->len > 0;
    for (guint k = 0; k < paths->len; k++) {
        g_auto(Timing) ours =
            time_program((const char *const[]){cli, "solve", "--json", paths->pdata[k], NULL}, 1);
        g_auto(Timing) theirs = time_esolver(paths->pdata[k]);
        g_autofree char *name = g_path_get_basename(paths->pdata[k]);
        g_print("%-20s %6.2f s %5.0f MB   esolver %6.2f s%s%s\n", name, ours.seconds,
                ours.megabytes, theirs.seconds, ours.status == 0 ? "" : "   FAILED",
                theirs.status == 0 ? "" : "   (it failed; not counted)");
        is_fine &=
            ours.status == 0 && ours.seconds <= MOST_SECONDS && ours.megabytes <= MOST_MEGABYTES;
        totals[0] += theirs.status == 0 ? ours.seconds : 0;
        totals[1] += theirs.status == 0 ? theirs.seconds : 0;
    }
    g_print("%u files: %.2f s, esolver %.2f s, ratio %.2f\n", paths->len, totals[0], totals[1],
            totals[0] / totals[1]);
    return is_fine && totals[0] <= MOST_RATIO * totals[1];
}

int main(int argc, char **argv)
{
    const char *cli = CLI_PATH;
    const bool is_quick = race_in_class(cli);
    return (argc < 2 || race_on_folder(cli, argv[1])) && is_quick ? EXIT_SUCCESS : EXIT_FAILURE;
}
