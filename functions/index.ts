/** The function app. Each import registers its functions. */
import "./addinFiles";
import "./gridTangle";
import "./health";
import "./jobRoutes";
import "./jobTriggers";
import "./openApi";
import "./recheck";
import "./solve";
