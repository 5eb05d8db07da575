/** The method `timetable`: routes from launch places, and the times, airframes and heights of their sorties. */
export { type Answered, type Question, questionsAbout, replanTimetable, whatIfOf } from "./decisions";
export { timetableMissions } from "./missions";
export { recheckTimetable, timetableAnswers } from "./recheck";
export { planTimetable, type StationPlanner } from "./solve";
