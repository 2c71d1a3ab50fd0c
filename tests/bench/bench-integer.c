/* Usage: bench-integer [SEEDS [FOLDER]]
 * Ten kinds of integer program, beside glpsol, and beside SCIP in exact mode if it is on the path.
 * The models are left in the folder, if there is one. */
#include "bench/coursework.h"
#include "bench/stopwatch.h"

#include <glib/gstdio.h>
#include <stdbool.h>
#include <string.h>

enum {
    MOST_RATIO = 3,
    MOST_SECONDS = 30,
    MOST_MEGABYTES = 300,
};

typedef struct {
    double ours;
    double glpsol;
    double scip;
    double slowest;
    double megabytes;
    bool disagrees;
} Tally;

/* The number after the last such mark. */
static double number_after(const Timing *timing, const char *mark)
{
    const char *found = timing->status == 0 ? g_strrstr(timing->out, mark) : NULL;
    return found ? g_ascii_strtod(found + strlen(mark), NULL) : G_MAXDOUBLE;
}

static void race(Tally *tally, const char *path)
{
    g_autofree char *read = g_strconcat("read ", path, NULL);
    g_auto(Timing) ours = time_program((const char *const[]){CLI_PATH, "solve", path, NULL}, 1);
    g_auto(Timing) glpsol =
        time_program((const char *const[]){"glpsol", "-o", "/dev/stdout", "--lp", path, NULL}, 1);
    g_auto(Timing) scip =
        time_program((const char *const[]){"scip", "-c", "set exact enable TRUE", "-c", read, "-c",
                                           "optimize", "-c", "quit", NULL},
                     1);
    g_auto(GStrv) signs = g_strsplit(ours.out ? ours.out : "", "−", -1);
    g_free(ours.out);
    ours.out = g_strjoinv("-", signs);
    tally->disagrees |=
        number_after(&ours, "Optimal: z =") != number_after(&glpsol, "Objective:  z =");
    tally->ours += ours.seconds;
    tally->glpsol += glpsol.seconds;
    tally->scip += scip.status == 0 ? scip.seconds : 0;
    tally->slowest = MAX(tally->slowest, ours.seconds);
    tally->megabytes = MAX(tally->megabytes, ours.megabytes);
}

static void print(const char *name, Tally tally)
{
    g_print("%-9s %6.2f s, slowest %5.2f s, %3.0f MB   glpsol %6.2f s, ratio %.2f", name,
            tally.ours, tally.slowest, tally.megabytes, tally.glpsol, tally.ours / tally.glpsol);
    if (tally.scip > 0)
        g_print("   exact SCIP %6.2f s, ratio %.2f", tally.scip, tally.ours / tally.scip);
    g_print("%s\n", tally.disagrees ? "   THE OPTIMA DIFFER" : "");
}

int main(int argc, char **argv)
{
    const guint32 n_seeds = argc > 1 ? (guint32)g_ascii_strtoull(argv[1], NULL, 10) : 5;
    g_autofree char *folder = argc > 2 ? g_strdup(argv[2]) : g_dir_make_tmp("models-XXXXXX", NULL);
    Tally all = {0};
    for (int kind = 0; kind < N_COURSEWORK_KINDS; kind++) {
        Tally tally = {0};
        for (guint32 seed = 1; seed <= n_seeds; seed++) {
            g_autofree char *text = coursework_text(kind, seed);
            g_autofree char *path =
                g_strdup_printf("%s/%s-%u.lp", folder, coursework_name(kind), seed);
            g_file_set_contents(path, text, -1, NULL);
            race(&tally, path);
            if (argc <= 2)
                g_remove(path);
        }
        print(coursework_name(kind), tally);
        all = (Tally){all.ours + tally.ours,
                      all.glpsol + tally.glpsol,
                      all.scip + tally.scip,
                      MAX(all.slowest, tally.slowest),
                      MAX(all.megabytes, tally.megabytes),
                      all.disagrees || tally.disagrees};
    }
    print("In all", all);
    g_rmdir(folder);
    return !all.disagrees && all.ours <= MOST_RATIO * all.glpsol && all.slowest <= MOST_SECONDS &&
                   all.megabytes <= MOST_MEGABYTES
               ? EXIT_SUCCESS
               : EXIT_FAILURE;
}
