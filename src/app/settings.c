#include "app/settings.h"

#include "base/paths.h"
#include "config.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>
#include <unistd.h>

/* A program run from its build folder finds its schema there; an installed one, in the system. */
static GSettingsSchema *find_schema(void)
{
    const char *const places[] = {"data", "../data", "../share/glib-2.0/schemas", NULL};
    g_autofree char *folder = find_folder_beside_program(places, "gschemas.compiled");
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    GSettingsSchemaSource *own =
        folder ? g_settings_schema_source_new_from_directory(folder, system, FALSE, NULL) : NULL;
    GSettingsSchema *schema =
        own || system ? g_settings_schema_source_lookup(own ? own : system, APPLICATION_ID, TRUE)
                      : NULL;
    g_clear_pointer(&own, g_settings_schema_source_unref);
    return schema;
}

GSettings *settings_new(void)
{
    g_autoptr(GSettingsSchema) schema = find_schema();
    if (!schema)
        g_error("The settings schema %s is not installed.", APPLICATION_ID);
    g_autofree char *folder = g_build_filename(g_get_user_config_dir(), "cornerpoint", NULL);
    g_autofree char *path = g_build_filename(folder, "settings.ini", NULL);
    g_autoptr(GSettingsBackend) backend =
        g_mkdir_with_parents(folder, 0700) == 0 && access(folder, W_OK) == 0
            ? g_keyfile_settings_backend_new(path, g_settings_schema_get_path(schema),
                                             "Cornerpoint")
            : g_memory_settings_backend_new();
    return g_settings_new_full(schema, backend, NULL);
}
