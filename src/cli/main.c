/* cornerpoint-cli. Loading Pango and Cairo takes several times as long as solving a small problem,
 * so the commands that draw are handed over to cornerpoint-draw, which is installed beside it. */
#include "cli/command.h"

#include <errno.h>
#include <unistd.h>

static ExitStatus draw(char **argv)
{
    g_autofree char *link = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *self = link ? g_steal_pointer(&link) : g_find_program_in_path(argv[0]);
    g_autofree char *folder = g_path_get_dirname(self ? self : ".");
    g_autofree char *path = g_build_filename(folder, "cornerpoint-draw", NULL);
    execv(path, argv);
    g_printerr(_("cornerpoint-cli: %s, which does the drawing, could not be run: %s\n"), path,
               g_strerror(errno));
    return EXIT_BAD_INPUT;
}

int main(int argc, char **argv)
{
    static const Command plot = {"plot", PLOT_SUMMARY, .hand_over = draw};
    static const Command worked = {"worked", WORKED_SUMMARY, .hand_over = draw};
    static const Command *const commands[] = {&solve_command, &geometry_command, &steps_command,
                                              &sweep_command, &dual_command,     &sef_command,
                                              &bases_command, &exercise_command, &convert_command,
                                              &plot,          &worked,           NULL};
    return program_run(commands, argc, argv);
}
