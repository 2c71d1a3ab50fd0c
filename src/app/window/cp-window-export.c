/* The Export menu, and copying the picture. */
#include "app/window/cp-window-private.h"

#include "app/lenses/cp-canvas.h"
#include "app/lenses/simplex/cp-simplex-lens.h"
#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "base/translation.h"
#include "draw/image.h"
#include "export/figure.h"

#include <glib/gi18n.h>

enum {
    PNG_ZOOM = 2 /* so that it is sharp on a slide */
};

static bool is_for_print(CpWindow *self)
{
    return g_settings_get_boolean(cp_session_get_settings(self->session), "print-style");
}

static bool translates(CpWindow *self)
{
    return g_settings_get_boolean(cp_session_get_settings(self->session), "translate-exports");
}

/* The lens's second picture, or NULL. */
static CpCanvas *find_canvas(CpWindow *self)
{
    GtkWidget *canvas = widget_find_shown(GTK_WIDGET(self->lenses), CP_TYPE_CANVAS);
    return CP_CANVAS(canvas ? canvas
                            : widget_find_shown(GTK_WIDGET(self->controls), CP_TYPE_CANVAS));
}

/* Where there is no plot, the second picture stands in for it. */
static Scene *draw_for_file(CpWindow *self, bool wants_second, Fonts *fonts)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(translates(self));
    cp_session_set_printing(self->session, is_for_print(self));
    Scene *scene = wants_second ? NULL : cp_plot_draw_still(self->plot, fonts);
    if (!scene && find_canvas(self))
        scene = cp_canvas_draw(find_canvas(self), fonts);
    cp_session_set_printing(self->session, false);
    return scene;
}

/* Says so if there is none. */
static Scene *draw_picture(CpWindow *self, bool wants_second, Fonts *fonts)
{
    Scene *scene = draw_for_file(self, wants_second, fonts);
    if (!scene)
        cp_session_tell(self->session, wants_second
                                           ? _("This lens shows no second picture just now.")
                                           : _("There is no picture just now."));
    return scene;
}

static void on_exported(void *owner, void *data)
{
    CpWindow *self = owner;
    const ExportJob *job = data;
    g_autofree char *name = g_file_get_parse_name(job->file);
    g_autofree char *base = g_path_get_basename(name);
    g_autofree char *message = g_strdup_printf(_("Exported %s"), base);
    cp_window_end_toast(self);
    if (job->error)
        cp_window_show_failure(self, _("Could Not Export"), job->file, "%s\n\n%s", job->error);
    else
        cp_session_tell(self->session, message);
}

/* On the main thread, so a cancellation either comes before this or finds no button. */
static void on_prepared(void *owner, void *data)
{
    CpWindow *self = owner;
    ExportJob *job = data;
    if (job->error) {
        on_exported(self, job);
        return;
    }
    worker_submit(self->committer, export_job_steal(job));
    if (worker_is_busy(self->committer))
        cp_window_show_toast(self, _("Exporting…"), 0, NULL);
}

void cp_window_export_to(CpWindow *self, GFile *file)
{
    ExportJob *job = g_steal_pointer(&self->export);
    if (!file) {
        export_job_free(job);
        return;
    }
    job->file = g_object_ref(file);
    worker_submit(self->exporter, job);
    if (worker_is_busy(self->exporter))
        cp_window_show_toast(self, _("Exporting…"), 0, "win.cancel-export");
}

static void ask_where(CpWindow *self, ExportJob job, const char *ending)
{
    const char *name = cp_document_get_name(self->document);
    const int stem = (int)(strrchr(name, '.') ? (size_t)(strrchr(name, '.') - name) : strlen(name));
    g_autofree char *suggestion = g_strdup_printf("%.*s%s", stem, name, ending);
    job.study = study_ref(cp_session_get_study(self->session));
    self->export = g_memdup2(&job, sizeof job);
    cp_window_choose_export(self, suggestion);
}

/* What is exported is the last good study, which must then be that of the text. */
static bool is_ready(CpWindow *self)
{
    const bool is_current = cp_document_get_state(self->document) == DOCUMENT_CURRENT;
    if (worker_is_busy(self->exporter) || worker_is_busy(self->committer) || self->chooser)
        return false;
    if (!is_current)
        cp_session_tell(self->session,
                        _("There is nothing to export until the text has been solved."));
    return is_current;
}

static int index_in(const char *const *names, GVariant *name)
{
    int index = 0;
    while (names[index + 1] && !g_str_equal(names[index], g_variant_get_string(name, NULL)))
        index++;
    return index;
}

static void export_picture(GSimpleAction *action, GVariant *ending, void *data)
{
    CpWindow *self = data;
    const ImageFormat format = (ImageFormat)index_in(image_endings, ending);
    const bool wants_second =
        g_str_equal(g_action_get_name(G_ACTION(action)), "export-second-picture");
    g_autoptr(Fonts) fonts = fonts_new(FIGURE_FONT);
    g_autoptr(Scene) scene = is_ready(self) ? draw_picture(self, wants_second, fonts) : NULL;
    if (scene)
        ask_where(
            self,
            (ExportJob){EXPORT_PICTURE, .contents = image_of_scene(scene, fonts, format, PNG_ZOOM)},
            image_endings[format]);
}

static void copy_picture(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                         void *data)
{
    CpWindow *self = data;
    g_autoptr(Fonts) fonts = fonts_new(FIGURE_FONT);
    g_autoptr(Scene) scene = is_ready(self) ? draw_picture(self, false, fonts) : NULL;
    if (!scene)
        return;
    g_autoptr(GBytes) png = image_of_scene(scene, fonts, IMAGE_PNG, PNG_ZOOM);
    g_autoptr(GBytes) svg = image_of_scene(scene, fonts, IMAGE_SVG, 1);
    g_autoptr(GBytes) tikz = image_of_scene(scene, fonts, IMAGE_TIKZ, 1);
    GdkContentProvider *forms[] = {gdk_content_provider_new_for_bytes("image/png", png),
                                   gdk_content_provider_new_for_bytes("image/svg+xml", svg),
                                   gdk_content_provider_new_for_bytes("text/x-tex", tikz)};
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));
    gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(self)), content);
    cp_session_tell(self->session, _("The picture is on the clipboard."));
}

static void export_worked(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *data)
{
    static const char *const names[] = {
        [WORKED_LATEX] = "latex", [WORKED_PDF] = "pdf", [WORKED_SLIDES] = "slides", NULL};
    const char *const endings[] = {_("-solution.tex"), _("-solution.pdf"), _("-slides.pdf")};
    CpWindow *self = data;
    g_autoptr(GError) error = NULL;
    if (!is_ready(self))
        return;
    if (!worked_can_be_written(cp_session_get_study(self->session), &error)) {
        cp_session_tell(self->session, error->message);
        return;
    }
    const WorkedOptions options = {
        (WorkedKind)index_in(names, name),
        cp_session_get_plot_state(self->session).numbers,
        cp_session_get_notation(self->session),
        g_settings_get_boolean(cp_session_get_settings(self->session), "row-operations"),
        is_for_print(self),
        translates(self)};
    const RunRequest request = cp_simplex_lens_copy_request(
        CP_SIMPLEX_LENS(gtk_stack_get_child_by_name(self->lenses, "simplex")));
    ask_where(self, (ExportJob){EXPORT_WORKED, .request = request, .worked = options},
              endings[options.kind]);
}

static void export_report(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                          void *self)
{
    if (is_ready(self))
        ask_where(self, (ExportJob){EXPORT_REPORT}, _("-sensitivity.csv"));
}

static void export_problem(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *self)
{
    const Format format = (Format)index_in(format_names, name);
    if (is_ready(self))
        ask_where(self, (ExportJob){EXPORT_PROBLEM, .format = format}, format_ending(format));
}

static void copy_table(GSimpleAction *action G_GNUC_UNUSED, GVariant *style, void *data)
{
    CpWindow *self = data;
    GtkWidget *view = widget_find_shown(GTK_WIDGET(self->lenses), CP_TYPE_TABLE_VIEW);
    if (view)
        gtk_widget_activate_action_variant(view, "table.copy", style);
    else
        cp_session_tell(self->session, _("This lens shows no table just now."));
}

static void cancel_export(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                          void *self)
{
    worker_cancel(CP_WINDOW(self)->exporter);
}

void cp_window_init_exports(CpWindow *self)
{
    static const WorkerFunctions preparing = {export_job_prepare, on_prepared, export_job_free};
    static const WorkerFunctions committing = {export_job_commit, on_exported, export_job_free};
    static const GActionEntry actions[] = {
        {.name = "export-picture", .activate = export_picture, .parameter_type = "s"},
        {.name = "export-second-picture", .activate = export_picture, .parameter_type = "s"},
        {.name = "export-worked", .activate = export_worked, .parameter_type = "s"},
        {.name = "export-report", .activate = export_report},
        {.name = "export-problem", .activate = export_problem, .parameter_type = "s"},
        {.name = "copy-picture", .activate = copy_picture},
        {.name = "copy-table", .activate = copy_table, .parameter_type = "s"},
        {.name = "cancel-export", .activate = cancel_export},
    };
    self->exporter = worker_new(&preparing, self);
    self->committer = worker_new(&committing, self);
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
}
