#include "app/guide/examples.h"

#include "app/widgets/widgets.h"

#include <stdlib.h>

#define FOLDER RESOURCE_PATH "/examples/"

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GStrv examples_list(void)
{
    GStrv names = g_resources_enumerate_children(FOLDER, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    qsort(names, g_strv_length(names), sizeof *names, compare_names);
    return names;
}

char *examples_read(const char *name)
{
    g_autofree char *path = g_strconcat(FOLDER, name, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    if (!bytes)
        return NULL;
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(bytes, NULL), "\n", -1);
    for (char **line = lines; *line && g_str_has_prefix(*line, "# "); line++) {
        g_autofree char *english = *line;
        *line = g_strconcat("# ", gettext(english + strlen("# ")), NULL);
    }
    return g_strjoinv("\n", lines);
}

const char *examples_chapter(const char *name)
{
    static const char *const chapters[] = {N_("The Picture"),
                                           N_("Awkward Cases"),
                                           N_("The Simplex Method"),
                                           N_("Sensitivity"),
                                           N_("Duality"),
                                           N_("Integer Programs"),
                                           N_("Three Dimensions"),
                                           N_("Matrices and Models")};
    return _(chapters[CLAMP(name[0] - '1', 0, (int)G_N_ELEMENTS(chapters) - 1)]);
}
