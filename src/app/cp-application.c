#include "app/cp-application.h"

#include "app/settings.h"
#include "app/widgets/widgets.h"
#include "app/window/cp-window.h"
#include "base/translation.h"
#include "config.h"

#include <gtksourceview/gtksource.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

struct _CpApplication {
    AdwApplication parent_instance;
    GSettings *settings;
};

G_DEFINE_FINAL_TYPE(CpApplication, cp_application, ADW_TYPE_APPLICATION)

static const struct {
    const char *action;
    const char *keys[4];
} shortcuts[] = {
    {"app.quit", {"<Control>q"}},
    {"window.close", {"<Control>w"}},
    {"win.new", {"<Control>n"}},
    {"win.open", {"<Control>o"}},
    {"win.save", {"<Control>s"}},
    {"win.save-as", {"<Control><Shift>s"}},
    {"win.copy-picture", {"<Control><Shift>c"}},
    {"win.undo", {"<Control>z"}},
    {"win.redo", {"<Control><Shift>z", "<Control>y"}},
    {"win.step(1)", {"Page_Down"}},
    {"win.step(-1)", {"Page_Up"}},
    {"win.show-problem", {"F9"}},
    {"win.show-lens", {"<Shift>F9"}},
    {"win.zoom-in", {"<Control>plus", "<Control>equal", "<Control>KP_Add"}},
    {"win.zoom-out", {"<Control>minus", "<Control>KP_Subtract"}},
    {"win.fit", {"<Control>0"}},
    {"win.draw", {"<Control>l"}},
    {"app.decimals", {"<Control>d"}},
    {"win.examples", {"<Control>e"}},
    {"win.switch-notation", {"<Control>m"}},
    {"win.keep-view", {"<Control>k"}},
    {"win.recall-view", {"<Control>r"}},
    {"win.present", {"F5", "<Shift>F5"}},
    {"win.text-size(1)", {"<Control>bracketright", "<Control>greater"}},
    {"win.text-size(-1)", {"<Control>bracketleft", "<Control>less"}},
    {"win.hide-all(true)", {"<Control>h"}},
    {"win.hide-all(false)", {"<Control><Shift>h"}},
    {"win.show-rows", {"<Control>1"}},
    {"win.show-region", {"<Control>2"}},
    {"win.show-corners", {"<Control>3"}},
    {"win.show-iso-lines", {"<Control>4"}},
    {"win.show-optimum", {"<Control>5"}},
    {"win.focus-next", {"F6"}},
    {"win.help", {"F1"}},
    {"win.shortcuts", {"<Control>question"}},
};

static void quit(CpApplication *self)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(GTK_APPLICATION(self)));
    for (const GList *item = windows; item; item = item->next)
        gtk_window_close(item->data);
}

static void show_about(CpApplication *self)
{
    adw_show_about_window(gtk_application_get_active_window(GTK_APPLICATION(self)),
                          "application-name", "Cornerpoint", "application-icon", APPLICATION_ID,
                          "version", VERSION, "comments",
                          _("Explore linear programs, in pictures and exact fractions."),
                          "license-type", GTK_LICENSE_GPL_3_0, NULL);
}

static void apply_appearance(GSettings *settings)
{
    g_autofree char *choice = g_settings_get_string(settings, "appearance");
    AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;
    if (!g_str_equal(choice, "system"))
        scheme = g_str_equal(choice, "dark") ? ADW_COLOR_SCHEME_FORCE_DARK
                                             : ADW_COLOR_SCHEME_FORCE_LIGHT;
    /* This variable overrules every choice for the widgets, so what is painted must follow it. */
    const char *theme = g_getenv("GTK_THEME");
    if (theme && *theme)
        scheme = g_regex_match_simple("dark|inverse", theme, G_REGEX_CASELESS, 0)
                     ? ADW_COLOR_SCHEME_FORCE_DARK
                     : ADW_COLOR_SCHEME_FORCE_LIGHT;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

/* Every setting is also an action of the same name, for menus and switches. */
static void add_settings_actions(CpApplication *self)
{
    g_autoptr(GSettingsSchema) schema = NULL;
    g_object_get(self->settings, "settings-schema", &schema, NULL);
    g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
    for (char **key = keys; *key; key++) {
        g_autoptr(GAction) action = g_settings_create_action(self->settings, *key);
        g_action_map_add_action(G_ACTION_MAP(self), action);
    }
}

static void cp_application_startup(GApplication *application)
{
    static const Action actions[] = {
        {"quit", G_CALLBACK(quit)}, {"about", G_CALLBACK(show_about)}, {NULL}};
    CpApplication *self = CP_APPLICATION(application);
    G_APPLICATION_CLASS(cp_application_parent_class)->startup(application);
    gtk_source_init();
    gtk_window_set_default_icon_name(APPLICATION_ID);

    self->settings = settings_new();
    g_signal_connect(self->settings, "changed::appearance", G_CALLBACK(apply_appearance), NULL);
    apply_appearance(self->settings);
    add_settings_actions(self);
    if (translation_is_english())
        g_action_map_remove_action(G_ACTION_MAP(self), "translate-exports");
    actions_add(self, actions, self);
    for (size_t k = 0; k < G_N_ELEMENTS(shortcuts); k++)
        gtk_application_set_accels_for_action(GTK_APPLICATION(self), shortcuts[k].action,
                                              shortcuts[k].keys);
}

static void cp_application_activate(GApplication *application)
{
    CpWindow *window =
        cp_window_new(GTK_APPLICATION(application), CP_APPLICATION(application)->settings);
    cp_window_open_first_example(window);
    gtk_window_present(GTK_WINDOW(window));
    cp_recovery_offer(cp_window_get_recovery(window));
}

static void cp_application_open(GApplication *application, GFile **files, int count,
                                const char *hint G_GNUC_UNUSED)
{
    for (int k = 0; k < count; k++) {
        CpWindow *window =
            cp_window_new(GTK_APPLICATION(application), CP_APPLICATION(application)->settings);
        const bool is_open = cp_window_open_file(window, files[k]);
        if (!is_open)
            cp_window_open_first_example(window);
        gtk_window_present(GTK_WINDOW(window));
        if (k == count - 1)
            cp_recovery_offer(cp_window_get_recovery(window));
    }
}

static int cp_application_handle_local_options(GApplication *application G_GNUC_UNUSED,
                                               GVariantDict *options)
{
    const int carry_on = -1;
    if (!g_variant_dict_contains(options, "version"))
        return carry_on;
    g_print("cornerpoint %s\n", VERSION);
    return EXIT_SUCCESS;
}

static void cp_application_finalize(GObject *object)
{
    g_clear_object(&CP_APPLICATION(object)->settings);
    G_OBJECT_CLASS(cp_application_parent_class)->finalize(object);
}

static void cp_application_class_init(CpApplicationClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_application_finalize;
    G_APPLICATION_CLASS(class)->startup = cp_application_startup;
    G_APPLICATION_CLASS(class)->activate = cp_application_activate;
    G_APPLICATION_CLASS(class)->open = cp_application_open;
    G_APPLICATION_CLASS(class)->handle_local_options = cp_application_handle_local_options;
}

static void cp_application_init(CpApplication *self)
{
    g_application_set_option_context_parameter_string(G_APPLICATION(self), _("[FILE…]"));
    g_application_add_main_option(G_APPLICATION(self), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Show the version"), NULL);
}

/* GTK takes and frees a window's worth of pixels in each frame. Handing them back to the system
 * each time costs more than painting them. */
static void keep_freed_memory(void)
{
#ifdef __GLIBC__
    const int megabyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 64 * megabyte);
#endif
}

/* The plot is painted by Cairo in any case, and with no GPU, GTK's GL renderer is some twenty
 * times slower at putting it on screen. GTK would still load a GL driver as it starts. */
static void prefer_cairo(void)
{
    if (g_getenv("GSK_RENDERER"))
        return;
    g_setenv("GSK_RENDERER", "cairo", FALSE);
    if (gtk_get_minor_version() < 16) /* which dropped the flag */
        g_setenv("GDK_DEBUG", "gl-disable", FALSE);
}

CpApplication *cp_application_new(void)
{
    keep_freed_memory();
    (void)setlocale(LC_ALL, "");
    translation_start();
    g_set_application_name("Cornerpoint");
    prefer_cairo();
    return g_object_new(CP_TYPE_APPLICATION, "application-id", APPLICATION_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}

GSettings *cp_application_get_settings(CpApplication *self)
{
    return self->settings;
}
