/** Replanning and what-ifs. */
export { replanTimetable } from "./replan";
export { type Answered, type Question, questionsAbout, whatIfOf } from "./whatIf";
