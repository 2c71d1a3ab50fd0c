/* What the views of one window share: the document, how things look, and what is pointed at.
 *
 * Signals:  "changed"  there is a new study, or it is to be shown differently;
 *           "pointed"  what is hovered or selected has changed;
 *           "redraw"   only the plot needs painting again;
 *           "veiled"   the answer or a layer has been hidden, or shown again;
 *           "restyled" the theme or the size of type has changed;
 *           "message"  something to tell the user, as plain text. */
#pragma once

#include "app/cp-searcher.h"
#include "app/document/cp-document.h"
#include "figures/plot/plot.h"
#include "lenses/simplex/notation.h"

#define CP_TYPE_SESSION (cp_session_get_type())
G_DECLARE_FINAL_TYPE(CpSession, cp_session, CP, SESSION, GObject)

CpSession *cp_session_new(GSettings *settings);

CpDocument *cp_session_get_document(CpSession *self);
GSettings *cp_session_get_settings(CpSession *self);
/* The last good study, or NULL. */
const Study *cp_session_get_study(CpSession *self);
/* Both for that study. */
CpSearcher *cp_session_get_searcher(CpSession *self);
Typeset *cp_session_new_typeset(CpSession *self);
Notation cp_session_get_notation(CpSession *self);
const Theme *cp_session_get_theme(CpSession *self);
/* While it is set, the theme is that for print. Nothing is redrawn. */
void cp_session_set_printing(CpSession *self, bool is_printing);
PlotState cp_session_get_plot_state(CpSession *self);

/* In a drag, the plot follows every frame; but nobody can read that fast. While the session
 * is hurried, what stands beside the plot may stay as it is. "changed" comes with no hurry ten
 * times a second, when the hand rests, and on catching up. */
bool cp_session_is_hurried(CpSession *self);
void cp_session_catch_up(CpSession *self);

bool cp_session_has_high_contrast(CpSession *self);
bool cp_session_is_presenting(CpSession *self);
void cp_session_set_presenting(CpSession *self, bool is_presenting);
/* In per cent. Presenting has a size of its own. */
int cp_session_get_text_size(CpSession *self);
/* A direction of 0 goes back to the usual size. */
void cp_session_step_text_size(CpSession *self, int direction);

void cp_session_hover(CpSession *self, Target target);
/* NONE points at nothing. */
void cp_session_hover_constraint(CpSession *self, int constraint);
void cp_session_select(CpSession *self, Target target);
/* Whether the constraint is pointed at, itself or through a corner. */
bool cp_session_is_lit(CpSession *self, int constraint);

/* Hides the verdict and the optimum, while a student works them out. */
void cp_session_hide_answer(CpSession *self, bool is_hidden);
/* While a class guesses. Another document has them all shown. */
void cp_session_hide_layer(CpSession *self, Layer layer, bool is_hidden);
bool cp_session_hides(CpSession *self, Layer layer);

/* Where the iso-line has been dragged to, or NULL. Left at the optimum, it stays with it. */
mpq_srcptr cp_session_get_iso_level(CpSession *self);
void cp_session_set_iso_level(CpSession *self, mpq_srcptr level);
/* To the next corner, better or worse. Returns false if there is none. */
bool cp_session_step_iso_level(CpSession *self, int direction);

/* Whether the study is that of the text, so that edits can be made from it. Says so if not. */
bool cp_session_can_edit(CpSession *self);
/* Takes the result of an lpp_edit function, and tells the user if it is NULL. */
void cp_session_apply_edit(CpSession *self, char *text);
void cp_session_redraw(CpSession *self);
void cp_session_tell(CpSession *self, const char *message);
