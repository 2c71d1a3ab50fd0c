#include "app/lenses/cp-lens.h"

#include "app/table/cp-table-view.h"

typedef struct {
    CpSession *session;
    GtkWidget *control;
} CpLensPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(CpLens, cp_lens, ADW_TYPE_BIN)

enum {
    PROP_CONTROL = 1
};

static CpLensPrivate *private_of(CpLens *self)
{
    return cp_lens_get_instance_private(self);
}

static const Study *study_of(CpLens *self)
{
    return cp_session_get_study(cp_lens_get_session(self));
}

CpLens *cp_lens_new(GType type, CpSession *session)
{
    CpLens *self = g_object_new(type, NULL);
    private_of(self)->session = g_object_ref(session);
    CP_LENS_GET_CLASS(self)->attach(self, session);
    return self;
}

CpSession *cp_lens_get_session(CpLens *self)
{
    return private_of(self)->session;
}

GtkWidget *cp_lens_get_control(CpLens *self)
{
    return private_of(self)->control;
}

const LensEntry *cp_lens_get_entry(CpLens *self)
{
    const LensEntry *entry = lens_registry;
    while (entry->get_type() != G_OBJECT_TYPE(self))
        entry++;
    return entry;
}

bool cp_lens_is_active(CpLens *self)
{
    return gtk_widget_get_child_visible(GTK_WIDGET(self));
}

bool cp_lens_is_veiled(CpLens *self)
{
    return cp_session_hides(cp_lens_get_session(self), LAYER_OPTIMUM) &&
           !CP_LENS_GET_CLASS(self)->finds_optimum;
}

void cp_lens_update(CpLens *self)
{
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), study_of(self) != NULL);
    if (study_of(self))
        CP_LENS_GET_CLASS(self)->update(self, study_of(self));
}

void cp_lens_adjust(CpLens *self, PlotState *state)
{
    if (CP_LENS_GET_CLASS(self)->adjust)
        CP_LENS_GET_CLASS(self)->adjust(self, state);
}

void cp_lens_draw(CpLens *self, Plot *plot)
{
    CP_LENS_GET_CLASS(self)->draw(self, plot);
}

const Study *cp_lens_get_shown_study(CpLens *self)
{
    const CpLensClass *class = CP_LENS_GET_CLASS(self);
    const Study *preview = study_of(self) && class->get_preview ? class->get_preview(self) : NULL;
    return preview ? preview : study_of(self);
}

bool cp_lens_pick(CpLens *self, Target target, const Vector *point)
{
    const CpLensClass *class = CP_LENS_GET_CLASS(self);
    return study_of(self) && class->pick && class->pick(self, target, point);
}

bool cp_lens_sketch(CpLens *self, const Constraint *row)
{
    const CpLensClass *class = CP_LENS_GET_CLASS(self);
    return class->sketch && class->sketch(self, row);
}

bool cp_lens_step(CpLens *self, int direction)
{
    const CpLensClass *class = CP_LENS_GET_CLASS(self);
    return study_of(self) && class->step && class->step(self, direction);
}

char *cp_lens_get_caption(CpLens *self)
{
    const CpLensClass *class = CP_LENS_GET_CLASS(self);
    if (!study_of(self) || !class->get_caption || cp_lens_is_veiled(self))
        return NULL;
    g_autoptr(Typeset) set = cp_session_new_typeset(cp_lens_get_session(self));
    return g_strdup(class->get_caption(self, set));
}

void cp_lens_keep(CpLens *self, Lesson *lesson)
{
    if (CP_LENS_GET_CLASS(self)->keep)
        CP_LENS_GET_CLASS(self)->keep(self, lesson);
}

void cp_lens_recall(CpLens *self, Lesson *lesson)
{
    if (CP_LENS_GET_CLASS(self)->recall)
        CP_LENS_GET_CLASS(self)->recall(self, lesson);
}

static void cp_lens_set_property(GObject *object, guint id G_GNUC_UNUSED, const GValue *value,
                                 GParamSpec *spec G_GNUC_UNUSED)
{
    private_of(CP_LENS(object))->control = g_object_ref_sink(g_value_get_object(value));
}

static void cp_lens_finalize(GObject *object)
{
    g_clear_object(&private_of(CP_LENS(object))->control);
    g_clear_object(&private_of(CP_LENS(object))->session);
    G_OBJECT_CLASS(cp_lens_parent_class)->finalize(object);
}

static void cp_lens_class_init(CpLensClass *class)
{
    GObjectClass *object = G_OBJECT_CLASS(class);
    class->relaxes = true;
    object->finalize = cp_lens_finalize;
    object->set_property = cp_lens_set_property;
    g_object_class_install_property(object, PROP_CONTROL,
                                    g_param_spec_object("control", NULL, NULL, GTK_TYPE_WIDGET,
                                                        G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
    g_type_ensure(CP_TYPE_TABLE_VIEW);
}

static void cp_lens_init(CpLens *self G_GNUC_UNUSED)
{
}
