#include "app/document/recent.h"

#include <glib/gi18n.h>
#include <stdbool.h>

#define OWNER "Cornerpoint"

enum {
    MOST_LISTED = 10
};

void recent_add(GFile *file)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *type = g_content_type_guess(name, NULL, 0, NULL);
    const GtkRecentData data = {
        .mime_type = type, .app_name = (char *)OWNER, .app_exec = (char *)"cornerpoint %u"};
    gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int compare_ages(const void *a, const void *b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                               gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

/* With its folder, to tell namesakes apart; and with no underscore taken for a mnemonic. */
static char *label_of(GtkRecentInfo *info)
{
    g_autofree char *path = gtk_recent_info_get_uri_display(info);
    g_autofree char *folder = g_path_get_dirname(path ? path : "");
    g_autofree char *place = g_path_get_basename(folder);
    GString *label = g_string_new(gtk_recent_info_get_display_name(info));
    g_string_append_printf(label, " — %s", place);
    g_string_replace(label, "_", "__", 0);
    return g_string_free(label, FALSE);
}

void recent_fill_menu(GMenu *menu, const char *action)
{
    GList *all =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), compare_ages);
    int count = 0;
    g_menu_remove_all(menu);
    for (const GList *each = all; each && count < MOST_LISTED; each = each->next) {
        GtkRecentInfo *info = each->data;
        if (!gtk_recent_info_has_application(info, OWNER) ||
            (gtk_recent_info_is_local(info) && !gtk_recent_info_exists(info)))
            continue;
        g_autofree char *label = label_of(info);
        g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
        g_menu_item_set_action_and_target(item, action, "s", gtk_recent_info_get_uri(info));
        g_menu_append_item(menu, item);
        count++;
    }
    if (count == 0)
        g_menu_append(menu, _("No Recent Files"), "win.nothing");
    g_list_free_full(all, (GDestroyNotify)gtk_recent_info_unref);
}
