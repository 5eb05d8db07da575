/** The function app. Each import registers its functions. */
import "./addinFiles";
import "./downloads";
import "./errands";
import "./health";
import "./jobRoutes";
import "./jobTriggers";
import "./openApi";
import "./solve";
