// However a sign-in ended, the name key and the key to the sealed names go with it.
import { forgetKeys } from "../names/device.js";

sessionStorage.clear();
forgetKeys();
