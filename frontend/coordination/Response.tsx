import { type ScreenProps, Sections } from "../shell/index.ts";

export default function Response({ seat }: ScreenProps) {
  return <Sections slot="response" seat={seat} />;
}
