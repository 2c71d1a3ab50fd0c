#include "app/state/cp-highlight.h"

#include "app/widgets/widgets.h"

enum {
    PROP_HOVERED = 1,
    PROP_SELECTED,
    N_PROPERTIES
};

struct _CpHighlight {
    GObject parent_instance;
    Target targets[N_PROPERTIES];
};

G_DEFINE_FINAL_TYPE(CpHighlight, cp_highlight, G_TYPE_OBJECT)

static GParamSpec *properties[N_PROPERTIES];

Target cp_highlight_get_hovered(CpHighlight *self)
{
    return self->targets[PROP_HOVERED];
}

Target cp_highlight_get_selected(CpHighlight *self)
{
    return self->targets[PROP_SELECTED];
}

static void point(CpHighlight *self, int id, Target target)
{
    const bool is_new = !target_equal(self->targets[id], target);
    self->targets[id] = target;
    if (is_new)
        g_object_notify_by_pspec(G_OBJECT(self), properties[id]);
}

void cp_highlight_hover(CpHighlight *self, Target target)
{
    point(self, PROP_HOVERED, target);
}

void cp_highlight_hover_constraint(CpHighlight *self, int constraint)
{
    point(self, PROP_HOVERED,
          constraint == NONE ? (Target){TARGET_NONE} : (Target){TARGET_LINE, constraint});
}

void cp_highlight_select(CpHighlight *self, Target target)
{
    point(self, PROP_SELECTED, target);
}

void cp_highlight_clear(CpHighlight *self)
{
    g_object_freeze_notify(G_OBJECT(self));
    point(self, PROP_HOVERED, (Target){TARGET_NONE});
    point(self, PROP_SELECTED, (Target){TARGET_NONE});
    g_object_thaw_notify(G_OBJECT(self));
}

bool cp_highlight_is_lit(CpHighlight *self, int constraint)
{
    return target_involves(self->targets[PROP_HOVERED], constraint);
}

static void cp_highlight_get_property(GObject *object, guint id, GValue *value,
                                      GParamSpec *spec G_GNUC_UNUSED)
{
    g_value_set_pointer(value, &CP_HIGHLIGHT(object)->targets[id]);
}

static void cp_highlight_class_init(CpHighlightClass *class)
{
    G_OBJECT_CLASS(class)->get_property = cp_highlight_get_property;
    properties[PROP_HOVERED] = POINTER_PROPERTY("hovered");
    properties[PROP_SELECTED] = POINTER_PROPERTY("selected");
    g_object_class_install_properties(G_OBJECT_CLASS(class), N_PROPERTIES, properties);
}

static void cp_highlight_init(CpHighlight *self G_GNUC_UNUSED)
{
}
