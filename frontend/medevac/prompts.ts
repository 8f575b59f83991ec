import type { Role } from "../sync/index.ts";
import { type Call, CENTRE, DECIDERS, type Prompt } from "./words.ts";

interface Prompting {
  text: string;
  why?: string;
  roles: Role[];
  /** The call that answers it, or else the part of the case that does. */
  call?: Call;
  part?: string;
  button: string;
  /** A part of the case that helps with the call. */
  opens?: string;
}

const OFFSHORE: Role[] = ["medic", "oim_liaison"];

export const PROMPTS: Record<Prompt, Prompting> = {
  doctor_calls_centre: {
    text: "Telephone the rescue centre",
    why: "Use the doctors' medevac line.",
    roles: ["doctor"],
    call: "rescue_centre",
    button: "Called",
  },
  installation_calls_centre: {
    text: "Call the rescue centre",
    why: "They expect you as well as the doctor. Tap for the words.",
    opens: "radio",
    roles: OFFSHORE,
    call: "rescue_centre",
    button: "Called",
  },
  new_timescale: {
    text: "Worse: a new timescale is needed",
    why: "It is the doctor's decision.",
    roles: DECIDERS,
    part: "request",
    button: "Give it",
  },
  consents: {
    text: "Ask for the two consents",
    why: "A stretcher, and a cannula before the flight.",
    roles: ["doctor", "medic"],
    part: "details",
    button: "Record",
  },
  conference: {
    text: "Hold a conference before the flight",
    why: "Altered mental status: the doctor, the crew or their clinical adviser, and whoever tasks the aircraft.",
    roles: DECIDERS,
    call: "conference",
    button: "Held",
  },
  weather: {
    text: "Discuss weather and daylight",
    why: "Going now may be safer than waiting. The coordinator and the aircraft's captain decide.",
    roles: DECIDERS,
    call: "weather",
    button: "Done",
  },
  tell_doctor: { text: "Tell the doctor of the new hospital", roles: CENTRE, call: "doctor", button: "Told" },
  tell_hospital: { text: "Tell the hospital", roles: CENTRE, call: "hospital", button: "Told" },
  tell_ambulance: { text: "Arrange the ambulance", roles: CENTRE, call: "ambulance", button: "Arranged" },
  brief_hospital: {
    text: "Doctor to brief the hospital",
    roles: DECIDERS,
    call: "briefing",
    button: "Briefed",
  },
  centre_tells_police: { text: "Tell the police", roles: CENTRE, call: "police", button: "Told" },
  installation_tells_police: {
    text: "Duty holder to tell the police",
    roles: [...OFFSHORE, "doctor"],
    call: "police",
    button: "Told",
  },
  stand_down: {
    text: "Stand the craft down?",
    why: "Usual once the doctor and medic agree to stop.",
    roles: CENTRE,
    part: "stand-down",
    button: "Stand down",
  },
};
