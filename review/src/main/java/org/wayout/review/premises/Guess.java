package org.wayout.review.premises;

/** A kind of thing that nobody has stated, and that has other fair values than the likeliest. */
public enum Guess {
  WIDTH(
      "a width that the model does not give",
      "State the clear widths in the model, or under `widths` in the scenario."),
  TRACING(
      "how truly the walls were traced",
      "Measure it on site, or review a drawing or model that gives the walls' faces."),
  USE(
      "what a room is used for",
      "Name the rooms for their use, or state their people under `occupants`."),
  STATED_LOAD(
      "a stated load below the code's table",
      "If the lower load is approved, state `loadsApproved: true` under `review`."),
  GROUP("the occupancy group", "State the `occupancy` under `review`."),
  SPRINKLERS(
      "the sprinklers that the code asks of this group", "State `sprinklered` under `review`."),
  ENCLOSURE("whether a stair is protected", "List it under `enclosedStairs` or `openStairs`."),
  CONDITION(
      "a condition that no model shows",
      "Confirm that the code's conditions hold, and accept this finding.");

  private final String subject;
  private final String remedy;

  Guess(String subject, String remedy) {
    this.subject = subject;
    this.remedy = remedy;
  }

  /** What is guessed, to follow "It turns on". */
  public String subject() {
    return subject;
  }

  /** What to state, as a sentence. */
  public String remedy() {
    return remedy;
  }
}
