import { serve } from "../../../worker/serve";
import { layOut } from "./layout";

serve(self, async () => ({ layOut }));
