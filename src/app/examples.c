#include "app/examples.h"

#include "app/widgets.h"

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
    return bytes ? g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)) : NULL;
}

/* Examples with the same first digit share a section, and the first line of each is its title. */
void examples_fill_menu(GMenu *menu, const char *action)
{
    g_auto(GStrv) names = examples_list();
    g_autoptr(GMenu) section = NULL;
    for (char **name = names; *name; name++) {
        if (!section || name[0][0] != name[-1][0]) {
            g_clear_object(&section);
            section = g_menu_new();
            g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
        }
        g_autofree char *text = examples_read(*name);
        text[strcspn(text, "\n")] = '\0';
        g_autoptr(GMenuItem) item = g_menu_item_new(text + strspn(text, "# "), NULL);
        g_menu_item_set_action_and_target(item, action, "s", *name);
        g_menu_append_item(section, item);
    }
}
