#include "app/window/cp-panes.h"

#include "app/panel/cp-panel.h"
#include "app/widgets/cp-column.h"
#include "app/widgets/widgets.h"
#include "lenses/registry.h"

struct _CpPanes {
    GtkWidget parent_instance;
    CpLensState *state;
    CpAppearance *appearance; /* the state's */
    bool shows_problem;
    bool shows_lens;
    int laid_out_width;
    bool wants_shares;
    guint layout_source;
    GtkCssProvider *text_size;
    AdwToastOverlay *toasts;
    GtkPaned *outer_panes;
    GtkPaned *inner_panes;
    GtkWidget *problem_pane;
    GtkBox *plot_pane;
    GtkBox *lens_pane;
    CpEditor *editor;
    CpVerdict *verdict;
    CpPlot *plot;
    GtkWidget *lens_switcher;
    GtkStack *lenses;
    GtkWidget *held_back;
    GtkWidget *relaxation;
    GtkStack *controls;
};

G_DEFINE_FINAL_TYPE(CpPanes, cp_panes, GTK_TYPE_WIDGET)

enum {
    PROP_SHOWS_PROBLEM = 1,
    PROP_SHOWS_LENS
};

static GtkWidget *window_of(CpPanes *self)
{
    return GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self)));
}

static CpPanel *panel_of(CpPanes *self)
{
    return CP_PANEL(
        gtk_stack_get_child_by_name(self->lenses, cp_lens_state_get_lens(self->state)->id));
}

/* With no plot, the lens takes its room, and the controls move along with it. */
static void arrange(CpPanes *self)
{
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    const bool has_plot = !context.study || figure;
    const bool is_held_back = cp_lens_state_is_held_back(self->state);
    const Lens *truth = context.study ? lenses_find_verdict(&context) : NULL;
    GtkWidget *controls = GTK_WIDGET(self->controls);
    GtkWidget *foot = cp_panel_get_foot(panel_of(self));
    GtkBox *home = has_plot ? self->plot_pane : self->lens_pane;
    if (gtk_widget_get_parent(controls) != GTK_WIDGET(home)) {
        g_autoptr(GtkWidget) kept = g_object_ref(controls);
        gtk_box_remove(GTK_BOX(gtk_widget_get_parent(controls)), kept);
        gtk_box_append(home, kept);
    }
    cp_panel_fill(panel_of(self), has_plot);
    gtk_widget_set_visible(self->problem_pane, self->shows_problem);
    if (!has_plot && gtk_widget_is_focus(GTK_WIDGET(self->plot)))
        gtk_window_set_focus(GTK_WINDOW(window_of(self)), NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->plot_pane), has_plot);
    /* A class is better off with a larger plot than with a panel that has nothing to show. */
    gtk_widget_set_visible(
        GTK_WIDGET(self->lens_pane),
        !has_plot ||
            (self->shows_lens && !(is_held_back && cp_appearance_is_presenting(self->appearance))));
    gtk_widget_set_visible(GTK_WIDGET(self->lenses), !is_held_back);
    gtk_widget_set_visible(self->held_back, is_held_back);
    gtk_widget_set_visible(self->relaxation, truth && truth != cp_lens_state_get_lens(self->state));
    gtk_widget_set_visible(controls, gtk_widget_get_visible(foot));
    if (gtk_widget_get_visible(foot))
        gtk_stack_set_visible_child(self->controls, foot);
}

/* Larger type needs wider panes, but the plot keeps its room. */
static void share_width(CpPanes *self)
{
    const int usual_share = 35;
    const Lens *lens = cp_lens_state_get_lens(self->state);
    const int width = self->laid_out_width;
    const double scale = fmax(cp_appearance_get_theme(self->appearance)->magnification, 1);
    const bool has_problem = self->shows_problem;
    const int share = lens->share ? lens->share : usual_share;
    const int problem = (int)fmin(scale * CLAMP(width * 0.22, 250, 430), fmax(0.27 * width, 250));
    const int panel = (int)fmin(scale * CLAMP(width * share / 100.0, 320, 20 * share),
                                fmax((has_problem ? 0.38 : 0.5) * width, 320));
    g_clear_handle_id(&self->layout_source, g_source_remove);
    gtk_paned_set_position(self->outer_panes, problem);
    /* Measured from its present width: the inner divider follows the right edge from there. */
    const int inner = gtk_widget_get_width(GTK_WIDGET(self->inner_panes));
    gtk_paned_set_position(self->inner_panes, (inner > 0 ? inner : width - problem) - panel);
    widget_set_css_class(window_of(self), "large", width >= 1700);
    widget_set_css_class(window_of(self), "small", width < 1250);
}

static void share_when_idle(void *data)
{
    CP_PANES(data)->layout_source = 0;
    share_width(data);
}

static void cp_panes_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    CpPanes *self = CP_PANES(widget);
    gtk_widget_allocate(GTK_WIDGET(self->toasts), width, height, baseline, NULL);
    if ((self->wants_shares || width != self->laid_out_width) && !self->layout_source &&
        self->state)
        self->layout_source = g_idle_add_once(share_when_idle, self);
    self->wants_shares = false;
    self->laid_out_width = width;
}

static void cp_panes_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                             int *minimum, int *natural, int *minimum_baseline,
                             int *natural_baseline)
{
    gtk_widget_measure(GTK_WIDGET(CP_PANES(widget)->toasts), orientation, for_size, minimum,
                       natural, minimum_baseline, natural_baseline);
}

/* Once the panes that come or go have done so. */
static void share_after_layout(CpPanes *self)
{
    self->wants_shares = true;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void on_restyled(CpPanes *self)
{
    g_autofree char *css =
        g_strdup_printf("* { font-size: %d%%; }", cp_appearance_get_text_size(self->appearance));
    widget_set_css_class(window_of(self), "contrast",
                         cp_appearance_has_high_contrast(self->appearance));
    gtk_css_provider_load_from_data(self->text_size, css, -1);
    share_after_layout(self);
}

static void on_studied(CpPanes *self)
{
    CpDocument *document = cp_lens_state_get_document(self->state);
    widget_set_css_class(GTK_WIDGET(self->lenses), "stale",
                         cp_document_get_state(document) != DOCUMENT_CURRENT &&
                             !cp_document_is_in_gesture(document));
}

/* From the text to the plot to the lens, and round again. */
void cp_panes_focus_next(CpPanes *self, GtkWidget *last)
{
    GtkWindow *window = GTK_WINDOW(window_of(self));
    GtkWidget *panes[] = {self->problem_pane, GTK_WIDGET(self->plot), GTK_WIDGET(self->controls),
                          GTK_WIDGET(self->lenses), last};
    const size_t count = G_N_ELEMENTS(panes);
    size_t from = 0;
    while (from + 1 < count &&
           !(gtk_widget_get_state_flags(panes[from]) & GTK_STATE_FLAG_FOCUS_WITHIN))
        from++;
    gtk_window_set_focus(window, NULL);
    for (size_t k = 1; k <= count && !gtk_window_get_focus(window); k++)
        gtk_widget_child_focus(panes[(from + k) % count], GTK_DIR_TAB_FORWARD);
    gtk_window_set_focus_visible(window, TRUE);
}

bool cp_panes_step(CpPanes *self, int direction)
{
    return cp_panel_step(panel_of(self), direction);
}

static void step_on(CpPanes *self)
{
    cp_panes_step(self, 1);
}

CpEditor *cp_panes_get_editor(CpPanes *self)
{
    return self->editor;
}

CpVerdict *cp_panes_get_verdict(CpPanes *self)
{
    return self->verdict;
}

CpPlot *cp_panes_get_plot(CpPanes *self)
{
    return self->plot;
}

AdwToastOverlay *cp_panes_get_toasts(CpPanes *self)
{
    return self->toasts;
}

void cp_panes_attach(CpPanes *self, CpLensState *state, int width)
{
    CpDocument *document = cp_lens_state_get_document(state);
    self->state = g_object_ref(state);
    self->appearance = cp_lens_state_get_appearance(state);
    self->laid_out_width = width;
    cp_editor_attach(self->editor, document, self->appearance, cp_lens_state_get_highlight(state));
    cp_verdict_attach(self->verdict, state);
    cp_plot_attach(self->plot, state);
    for (const Lens *const *lens = all_lenses(); *lens; lens++) {
        CpPanel *panel = cp_panel_new(state);
        gtk_stack_add_titled(self->lenses, GTK_WIDGET(panel), (*lens)->id, _((*lens)->title));
        gtk_stack_add_child(self->controls, cp_panel_get_foot(panel));
    }
    g_object_bind_property(state, "lens", self->lenses, "visible-child-name",
                           G_BINDING_BIDIRECTIONAL);
    g_object_bind_property(self->appearance, "presenting", self->lens_switcher, "visible",
                           G_BINDING_INVERT_BOOLEAN);
    gtk_style_context_add_provider(gtk_widget_get_style_context(GTK_WIDGET(self->toasts)),
                                   GTK_STYLE_PROVIDER(self->text_size),
                                   GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    CONNECT(state, "changed", arrange, self);
    CONNECT(state, "notify::lens", share_width, self);
    CONNECT(state, "step-on", step_on, self);
    CONNECT(document, "notify::state", on_studied, self);
    CONNECT(self->appearance, "notify::theme", on_restyled, self);
    CONNECT(self->lens_pane, "notify::visible", share_after_layout, self);
    on_restyled(self);
    arrange(self);
    share_width(self);
}

static void cp_panes_get_property(GObject *object, guint id, GValue *value,
                                  GParamSpec *spec G_GNUC_UNUSED)
{
    g_value_set_boolean(value, id == PROP_SHOWS_PROBLEM ? CP_PANES(object)->shows_problem
                                                        : CP_PANES(object)->shows_lens);
}

static void cp_panes_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    CpPanes *self = CP_PANES(object);
    bool *is_shown = id == PROP_SHOWS_PROBLEM ? &self->shows_problem : &self->shows_lens;
    if (*is_shown == (bool)g_value_get_boolean(value))
        return;
    *is_shown = !*is_shown;
    arrange(self);
    share_after_layout(self);
    g_object_notify_by_pspec(object, spec);
}

static void cp_panes_dispose(GObject *object)
{
    CpPanes *self = CP_PANES(object);
    g_clear_handle_id(&self->layout_source, g_source_remove);
    g_clear_object(&self->text_size);
    if (self->state)
        g_signal_handlers_disconnect_by_data(self->state, self);
    g_clear_object(&self->state);
    /* GtkSourceView 5.6 keeps a reference to itself, and with it would keep the document. */
    g_autoptr(CpEditor) editor = self->editor ? g_object_ref(self->editor) : NULL;
    gtk_widget_dispose_template(GTK_WIDGET(self), CP_TYPE_PANES);
    if (editor)
        g_object_run_dispose(G_OBJECT(editor));
    G_OBJECT_CLASS(cp_panes_parent_class)->dispose(object);
}

static void cp_panes_class_init(CpPanesClass *class)
{
    GObjectClass *object = G_OBJECT_CLASS(class);
    object->dispose = cp_panes_dispose;
    object->get_property = cp_panes_get_property;
    object->set_property = cp_panes_set_property;
    g_object_class_install_property(object, PROP_SHOWS_PROBLEM,
                                    BOOLEAN_PROPERTY("shows-problem", TRUE, G_PARAM_READWRITE));
    g_object_class_install_property(object, PROP_SHOWS_LENS,
                                    BOOLEAN_PROPERTY("shows-lens", TRUE, G_PARAM_READWRITE));
    GTK_WIDGET_CLASS(class)->measure = cp_panes_measure;
    GTK_WIDGET_CLASS(class)->size_allocate = cp_panes_size_allocate;
    g_type_ensure(CP_TYPE_COLUMN);
    g_type_ensure(CP_TYPE_EDITOR);
    g_type_ensure(CP_TYPE_PLOT);
    g_type_ensure(CP_TYPE_VERDICT);
    USE_TEMPLATE(class, "cp-panes");
    BIND_CHILD(class, CpPanes, toasts);
    BIND_CHILD(class, CpPanes, outer_panes);
    BIND_CHILD(class, CpPanes, inner_panes);
    BIND_CHILD(class, CpPanes, problem_pane);
    BIND_CHILD(class, CpPanes, plot_pane);
    BIND_CHILD(class, CpPanes, lens_pane);
    BIND_CHILD(class, CpPanes, editor);
    BIND_CHILD(class, CpPanes, verdict);
    BIND_CHILD(class, CpPanes, plot);
    BIND_CHILD(class, CpPanes, lens_switcher);
    BIND_CHILD(class, CpPanes, lenses);
    BIND_CHILD(class, CpPanes, held_back);
    BIND_CHILD(class, CpPanes, relaxation);
    BIND_CHILD(class, CpPanes, controls);
}

static void cp_panes_init(CpPanes *self)
{
    self->shows_problem = self->shows_lens = true;
    self->text_size = gtk_css_provider_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
