#include "app/lenses/cp-projection-bar.h"

#include "app/widgets.h"

struct _CpProjectionBar {
    GtkBox parent_instance;
    CpSession *session;
    Problem *listed; /* whose variables the choices have */
    bool is_filling;

    GtkCheckButton *wanted;
    GtkDropDown *across;
    GtkDropDown *up;
};

G_DEFINE_FINAL_TYPE(CpProjectionBar, cp_projection_bar, GTK_TYPE_BOX)

static void update(CpProjectionBar *self)
{
    const Study *study = cp_session_get_study(self->session);
    const bool is_offered = study && study_can_be_projected(study);
    GtkDropDown *choices[] = {self->across, self->up};
    gtk_widget_set_visible(GTK_WIDGET(self), is_offered);
    if (!is_offered)
        return;
    self->is_filling = true;
    gtk_check_button_set_active(self->wanted, study->projected != NULL);
    const bool is_new = study->projected &&
                        !(self->listed && problem_has_same_variables(self->listed, study->problem));
    g_autoptr(Typeset) set = cp_session_new_typeset(self->session);
    for (int k = 0; k < 2; k++) {
        if (is_new)
            drop_down_list_variables(choices[k], set);
        if (study->projected)
            gtk_drop_down_set_selected(choices[k], (guint)study->projected_axes.of[k]);
        gtk_widget_set_visible(GTK_WIDGET(choices[k]), study->projected != NULL);
    }
    if (is_new) {
        g_clear_pointer(&self->listed, problem_unref);
        self->listed = problem_ref(study->problem);
    }
    self->is_filling = false;
}

static void choose(void *data)
{
    g_autoptr(CpProjectionBar) self = data;
    Axes axes = ANY_AXES;
    axes.wants_projection = gtk_check_button_get_active(self->wanted);
    if (axes.wants_projection && gtk_widget_get_visible(GTK_WIDGET(self->up))) {
        axes.of[0] = (int)gtk_drop_down_get_selected(self->across);
        axes.of[1] = (int)gtk_drop_down_get_selected(self->up);
    }
    cp_document_set_axes(cp_session_get_document(self->session), axes);
}

/* Later, since the new study sets the control that is still telling of its choice. */
static void on_chosen(CpProjectionBar *self)
{
    if (!self->is_filling && self->session)
        g_idle_add_once(choose, g_object_ref(self));
}

void cp_projection_bar_attach(CpProjectionBar *self, CpSession *session)
{
    self->session = g_object_ref(session);
    CONNECT(session, "changed", update, self);
}

static void cp_projection_bar_finalize(GObject *object)
{
    g_clear_pointer(&CP_PROJECTION_BAR(object)->listed, problem_unref);
    g_clear_object(&CP_PROJECTION_BAR(object)->session);
    G_OBJECT_CLASS(cp_projection_bar_parent_class)->finalize(object);
}

static void cp_projection_bar_class_init(CpProjectionBarClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_projection_bar_finalize;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-projection-bar.ui");
    BIND_CHILD(class, CpProjectionBar, wanted);
    BIND_CHILD(class, CpProjectionBar, across);
    BIND_CHILD(class, CpProjectionBar, up);
    BIND_CALLBACK(class, on_chosen);
}

static void cp_projection_bar_init(CpProjectionBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
