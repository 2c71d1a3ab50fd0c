#include "base/paths.h"

char *find_folder_beside_program(const char *const *places, const char *file)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *home = program ? g_path_get_dirname(program) : NULL;
    for (; home && *places; places++) {
        g_autofree char *path = g_build_filename(home, *places, file, NULL);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            return g_build_filename(home, *places, NULL);
    }
    return NULL;
}
