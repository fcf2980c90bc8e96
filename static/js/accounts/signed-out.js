// However a sign-in ended, the name key goes with it.

sessionStorage.clear();
