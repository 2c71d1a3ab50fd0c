#include "app/window/cp-exports.h"

#include "app/panel/cp-canvas.h"
#include "app/table/cp-table-view.h"
#include "app/widgets/dialog.h"
#include "app/widgets/toast.h"
#include "app/widgets/widgets.h"
#include "base/translation.h"
#include "draw/image.h"
#include "lenses/registry.h"

struct _CpExports {
    GObject parent_instance;
    GtkWindow *window;
    CpLensState *state;
    CpDocument *document; /* the state's */
    CpPanes *panes;
    CpFiles *files;
    ExportJob *export;  /* waiting for its file to be chosen */
    bool is_committing; /* the file, which is too late to cancel */
};

G_DEFINE_FINAL_TYPE(CpExports, cp_exports, G_TYPE_OBJECT)

enum {
    PNG_ZOOM = 2 /* so that it is sharp on a slide */
};

static bool is_set(CpExports *self, const char *setting)
{
    return g_settings_get_boolean(
        cp_appearance_get_settings(cp_lens_state_get_appearance(self->state)), setting);
}

/* Where there is no plot, the second picture stands in for it. */
static Scene *draw_for_file(CpExports *self, bool wants_second, Fonts *fonts)
{
    g_auto(English) english G_GNUC_UNUSED = english_unless(is_set(self, "translate-exports"));
    const Theme theme = is_set(self, "print-style")
                            ? theme_for_print()
                            : *cp_appearance_get_theme(cp_lens_state_get_appearance(self->state));
    GtkWidget *canvas = widget_find_shown(GTK_WIDGET(self->panes), CP_TYPE_CANVAS);
    Scene *scene =
        wants_second ? NULL : cp_plot_draw_still(cp_panes_get_plot(self->panes), &theme, fonts);
    return scene || !canvas ? scene : cp_canvas_draw(CP_CANVAS(canvas), &theme, fonts);
}

/* Says so if there is none. */
static Scene *draw_picture(CpExports *self, bool wants_second, Fonts *fonts)
{
    Scene *scene = draw_for_file(self, wants_second, fonts);
    if (!scene)
        cp_document_tell(self->document, wants_second
                                             ? _("This lens shows no second picture just now.")
                                             : _("There is no picture just now."));
    return scene;
}

static void on_exported(void *owner, void *data)
{
    CpExports *self = owner;
    const ExportJob *job = data;
    g_autofree char *name = g_file_get_parse_name(job->file);
    g_autofree char *base = g_path_get_basename(name);
    g_autofree char *message = g_strdup_printf(_("Exported %s"), base);
    toast_end(cp_panes_get_toasts(self->panes));
    if (job->error)
        dialog_tell_failure(self->window, _("Could Not Export"), job->file, "%s\n\n%s", job->error);
    else
        cp_document_tell(self->document, message);
}

bool cp_exports_is_busy(CpExports *self)
{
    return runner_state(cp_document_get_runner(self->document), self) == WORK_BUSY;
}

/* On the main thread, so a cancellation either comes before this or finds no button. */
static void on_prepared(void *owner, void *data)
{
    static const Task committing = {export_job_commit, export_job_free, on_exported};
    CpExports *self = owner;
    ExportJob *job = data;
    if (job->error) {
        on_exported(self, job);
        return;
    }
    self->is_committing = true;
    runner_start(cp_document_get_runner(self->document), self, &committing, export_job_steal(job));
    toast_show(cp_panes_get_toasts(self->panes), _("Exporting…"), 0, NULL);
}

void cp_exports_write(CpExports *self, ExportJob *job, GFile *file)
{
    static const Task preparing = {export_job_prepare, export_job_free, on_prepared};
    if (!file) {
        export_job_free(job);
        return;
    }
    job->file = g_object_ref(file);
    self->is_committing = false;
    runner_start(cp_document_get_runner(self->document), self, &preparing, job);
    toast_show(cp_panes_get_toasts(self->panes), _("Exporting…"), 0, "win.cancel-export");
}

static void on_chosen(void *self, GFile *file)
{
    cp_exports_write(self, g_steal_pointer(&CP_EXPORTS(self)->export), file);
}

static void ask_where(CpExports *self, ExportJob job, const char *ending)
{
    const char *name = cp_document_get_name(self->document);
    const int stem = (int)(strrchr(name, '.') ? (size_t)(strrchr(name, '.') - name) : strlen(name));
    g_autofree char *suggestion = g_strdup_printf("%.*s%s", stem, name, ending);
    job.study = study_ref(cp_document_get_study(self->document));
    self->export = g_memdup2(&job, sizeof job);
    cp_files_choose_export(self->files, suggestion, on_chosen, self);
}

/* What is exported is the last good study, which must then be that of the text. */
static bool is_ready(CpExports *self)
{
    const bool is_current = cp_document_get_state(self->document) == DOCUMENT_CURRENT;
    if (cp_exports_is_busy(self) || cp_files_is_choosing(self->files))
        return false;
    if (!is_current)
        cp_document_tell(self->document,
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

static void export_picture(CpExports *self, GVariant *ending, GAction *action)
{
    const ImageFormat format = (ImageFormat)index_in(image_endings, ending);
    const bool wants_second = g_str_equal(g_action_get_name(action), "export-second-picture");
    g_autoptr(Fonts) fonts = fonts_new(FIGURE_FONT);
    g_autoptr(Scene) scene = is_ready(self) ? draw_picture(self, wants_second, fonts) : NULL;
    if (scene)
        ask_where(
            self,
            (ExportJob){EXPORT_PICTURE, .contents = image_of_scene(scene, fonts, format, PNG_ZOOM)},
            image_endings[format]);
}

static void copy_picture(CpExports *self)
{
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
    gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(self->window)), content);
    cp_document_tell(self->document, _("The picture is on the clipboard."));
}

static void export_worked(CpExports *self, GVariant *name, GAction *action)
{
    static const char *const names[] = {
        [WORKED_LATEX] = "latex", [WORKED_PDF] = "pdf", [WORKED_SLIDES] = "slides", NULL};
    const char *const endings[] = {_("-solution.tex"), _("-solution.pdf"), _("-slides.pdf")};
    g_autoptr(GError) error = NULL;
    if (!is_ready(self))
        return;
    if (!worked_can_be_written(cp_document_get_study(self->document), &error)) {
        cp_document_tell(self->document, error->message);
        return;
    }
    const Context context = cp_lens_state_get_context(self->state);
    const WorkedKind kind = (WorkedKind)index_in(names, name);
    const Lens *lens = cp_lens_state_get_lens(self->state);
    /* The first lens has no steps, and its slides are those of the walk. */
    const bool is_of_lens = g_str_equal(g_action_get_name(action), "export-lens") ||
                            (kind == WORKED_SLIDES && lens != all_lenses()[0]);
    g_autofree char *ending =
        g_strconcat(is_of_lens ? "-" : "", is_of_lens ? lens->id : "", endings[kind], NULL);
    ask_where(self,
              (ExportJob){EXPORT_WORKED, .text = g_ref_string_acquire((char *)context.text),
                          .choices = choices_copy(context.choices, NULL),
                          .numbers = context.state.numbers,
                          .worked = {kind, is_of_lens ? lens : NULL, is_set(self, "print-style"),
                                     is_set(self, "translate-exports")}},
              ending);
}

static void export_report(CpExports *self)
{
    if (is_ready(self))
        ask_where(self, (ExportJob){EXPORT_REPORT}, _("-sensitivity.csv"));
}

static void export_problem(CpExports *self, GVariant *name)
{
    const Format format = (Format)index_in(format_names, name);
    if (is_ready(self))
        ask_where(self, (ExportJob){EXPORT_PROBLEM, .format = format}, format_ending(format));
}

static void copy_table(CpExports *self, GVariant *style)
{
    GtkWidget *view = widget_find_shown(GTK_WIDGET(self->panes), CP_TYPE_TABLE_VIEW);
    if (view)
        gtk_widget_activate_action_variant(view, "table.copy", style);
    else
        cp_document_tell(self->document, _("This lens shows no table just now."));
}

static void cancel_export(CpExports *self)
{
    if (!self->is_committing)
        runner_cancel(cp_document_get_runner(self->document), self);
}

CpExports *cp_exports_new(GtkWindow *window, CpLensState *state, CpPanes *panes, CpFiles *files)
{
    static const Action actions[] = {{"export-picture", G_CALLBACK(export_picture), "s"},
                                     {"export-second-picture", G_CALLBACK(export_picture), "s"},
                                     {"export-worked", G_CALLBACK(export_worked), "s"},
                                     {"export-lens", G_CALLBACK(export_worked), "s"},
                                     {"export-report", G_CALLBACK(export_report)},
                                     {"export-problem", G_CALLBACK(export_problem), "s"},
                                     {"copy-picture", G_CALLBACK(copy_picture)},
                                     {"copy-table", G_CALLBACK(copy_table), "s"},
                                     {"cancel-export", G_CALLBACK(cancel_export)},
                                     {NULL}};
    CpExports *self = g_object_new(CP_TYPE_EXPORTS, NULL);
    self->window = window;
    self->state = g_object_ref(state);
    self->document = cp_lens_state_get_document(state);
    self->panes = panes;
    self->files = files;
    actions_add(window, actions, self);
    return self;
}

static void cp_exports_dispose(GObject *object)
{
    CpExports *self = CP_EXPORTS(object);
    if (self->state)
        runner_cancel(cp_document_get_runner(self->document), self);
    g_clear_pointer(&self->export, export_job_free);
    g_clear_object(&self->state);
    G_OBJECT_CLASS(cp_exports_parent_class)->dispose(object);
}

static void cp_exports_class_init(CpExportsClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_exports_dispose;
}

static void cp_exports_init(CpExports *self G_GNUC_UNUSED)
{
}
