import { serve } from "./serve";

serve(self, () => Promise.reject(new Error("This build has no analyser.")));
