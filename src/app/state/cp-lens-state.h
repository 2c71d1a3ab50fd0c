/* The lens through which a window looks at its document: which it is, what is chosen in it, and
 * where among its steps the reader is.
 *
 * Property: "lens"      its id.
 * Signals:  "changed"   its page is to be described again;
 *           "moved"     its figures are to be drawn again, which also comes before each "changed";
 *           "open"      a lens has made a problem, with this name and this text;
 *           "step-on"   it asks for the next step.
 *
 * In a drag the figures follow every frame, but nobody can read that fast. "changed" then comes ten
 * times a second, when the hand rests, and on catching up. */
#pragma once

#include "app/document/cp-document.h"
#include "app/state/cp-appearance.h"
#include "app/state/cp-highlight.h"
#include "app/state/cp-layers.h"
#include "lens/lens.h"

#include <adwaita.h>

#define CP_TYPE_LENS_STATE (cp_lens_state_get_type())
G_DECLARE_FINAL_TYPE(CpLensState, cp_lens_state, CP, LENS_STATE, GObject)

CpLensState *cp_lens_state_new(CpDocument *document, CpAppearance *appearance);
CpDocument *cp_lens_state_get_document(CpLensState *self);
CpAppearance *cp_lens_state_get_appearance(CpLensState *self);
CpHighlight *cp_lens_state_get_highlight(CpLensState *self);
CpLayers *cp_lens_state_get_layers(CpLensState *self);

const Lens *cp_lens_state_get_lens(CpLensState *self);
const Choices *cp_lens_state_get_choices(CpLensState *self);
/* Takes the choices. */
void cp_lens_state_set(CpLensState *self, const Lens *lens, Choices *choices);
void cp_lens_state_set_position(CpLensState *self, double position);
/* Whether the lens would give away an optimum that is hidden. It then gets no answer. */
bool cp_lens_state_is_held_back(CpLensState *self);
bool cp_lens_state_is_behind(CpLensState *self);
void cp_lens_state_catch_up(CpLensState *self);

/* Its study is NULL while the document has none. It holds until anything changes. */
Context cp_lens_state_get_context(CpLensState *self);
/* Sets the context, which the figure borrows. NULL if there is none. */
Figure *cp_lens_state_new_figure(CpLensState *self, Context *context, bool is_second);

/* Fills in the event's context and choices. Returns false if it is declined, or there is no
 * handler. */
bool cp_lens_state_send(CpLensState *self, Handler handler, Event event);
/* As the reader would. A preference goes by way of the settings. */
void cp_lens_state_choose(CpLensState *self, const Choice *choice, const char *text);

static inline const Lens *cp_lens_state_get_page(CpLensState *self)
{
    return lens_page(cp_lens_state_get_lens(self), cp_lens_state_get_choices(self));
}
